#include "app/exchange/sending/outbox_erasure.h"

#include "app/exchange/formats/fhir.h"
#include "app/exchange/formats/hl7.h"
#include "app/exchange/sending/reading_queue.h"
#include "app/exchange/sending/report_queue.h"

#include <fmt/core.h>

namespace sphygma::exchange {
namespace {

void queueLastWithdrawal(records::AuditedTransaction& transaction, records::PatientKey erased,
                         const OutboxSubject& subject, const QString& destination)
{
    OutboxUpdater updater(transaction, records::unwrap(records::parseReceiver(destination)));
    if (subject.patient.key == erased)
        updater.withdrawIfOutdated(subject);
    else
        updater.update(subject, false);
}

} // namespace

std::size_t prepareOutboxForErasure(records::AuditedTransaction& transaction, records::PatientKey patient)
{
    records::Connection& db = transaction.db();
    const std::string isForPatient = fmt::format(
        "patient IN (SELECT id FROM patients WHERE id = {0} OR merged_into = {0})", std::to_underlying(patient));
    const std::string isTheirReading =
        fmt::format("reading IN (SELECT id FROM readings WHERE patient = {})", std::to_underlying(patient));
    for (const records::Row& row : db.rows(
             fmt::format("SELECT DISTINCT reading, destination FROM outbox WHERE reading IS NOT NULL AND ({} OR {})",
                         isForPatient, isTheirReading)))
        queueLastWithdrawal(transaction, patient, queryReadingSubject(db, records::ReadingKey{row.integer("reading")}),
                            row.text("destination"));
    for (const OutboxSubject& report : queryReportSubjects(db, patient))
        for (const records::Row& row :
             db.rows("SELECT DISTINCT destination FROM outbox WHERE report = ?", {report.key}))
            queueLastWithdrawal(transaction, patient, report, row.text("destination"));

    const std::vector<records::Row> withdrawals =
        db.rows(fmt::format("SELECT *, {0} AS is_for_patient, {1} AS is_their_reading FROM outbox WHERE state = "
                            "'waiting' AND kind = 'withdrawal' "
                            "AND ({0} OR {1})",
                            isForPatient, isTheirReading));
    for (const records::Row& withdrawal : withdrawals) {
        records::Fields changes;
        if (withdrawal.flag("is_their_reading")) changes.emplace_back("reading", records::SqlValue());
        if (const QString body = withdrawal.text("body"); withdrawal.flag("is_for_patient"))
            changes.insert(changes.end(), {{"patient", records::SqlValue()},
                                           {"header_fingerprint", records::SqlValue()},
                                           {"body", body.startsWith(u"MSH") ? reduceHl7PatientToId(body)
                                                                            : reduceFhirPatientToId(body)}});
        transaction.update(records::Table::Outbox, withdrawal.integer("id"), changes);
    }
    return withdrawals.size();
}

} // namespace sphygma::exchange
