#include "app/exchange/sending/reading_queue.h"

#include "app/exchange/formats/fhir.h"
#include "app/exchange/formats/hl7.h"
#include "app/records/readings/reading_rows.h"

namespace sphygma::exchange {
namespace {

using records::Connection;
using records::Permission;
using records::ReadingKey;
using records::Row;
using records::unwrap;

/// A reading whose messages to one receiver are to be brought up to date.
struct ReadingToUpdate {
    ReadingKey reading{};
    QString destination;
    bool isRequested = false;
};

QString computeReadingFingerprint(const records::Reading& reading, const QString& patientId)
{
    const clinical::Vitals numbers = roundedVitals(reading.vitals.value_or(clinical::Vitals{}));
    QStringList facts{patientId, records::toIsoString(reading.at), formatConditions(reading), reading.note};
    for (const double number :
         {numbers.systolic, numbers.diastolic, numbers.mean.value_or(0), numbers.pulse.value_or(0)})
        facts.append(QString::number(number));
    // A reading without observations keeps the fingerprint that it had in earlier formats.
    if (const clinical::Observations& observed = reading.observations; !observed.isEmpty()) {
        for (const auto quantity : enumValues<clinical::ObservedQuantity>())
            facts.append(QString::number(observedValue(observed, quantity).value_or(-1)));
        facts << QString::number(observed.pulse.value_or(0)) << QString::number(observed.onOxygen ? 1 : 0)
              << (observed.consciousness ? QString::fromLatin1(toString(*observed.consciousness)) : QString());
    }
    return computeFingerprint(facts + listCautions(reading));
}

std::string formatReadingMessage(const records::Reading& reading, const MessageDraft& draft)
{
    OutboundReading outgoing{reading, draft.kind, draft.hadMean, draft.hadPulse, draft.hadObservations};
    // A withdrawal may go to the record of a patient whose reading it was not.
    if (draft.kind == MessageKind::Withdrawal) outgoing.reading.note = outgoing.reading.exclusionReason = QString();
    return draft.transport == records::Transport::Mllp
               ? formatHl7Message(draft.context, {&outgoing, 1}, draft.messageId)
               : formatFhirTransaction(draft.context, outgoing, draft.messageId);
}

void updateMessages(records::Records& records, std::span<const ReadingToUpdate> readings,
                    std::optional<records::PatientKey> patient = {})
{
    if (readings.empty() && !patient) return;
    unwrap(records.writeInBatches(
        Permission::PatientCare, records::AuditAction::QueueMessages,
        [patient](records::AuditedTransaction& transaction) { transaction.entry().patient = patient; },
        [&readings](records::AuditedTransaction& transaction) {
            if (readings.empty()) return false;
            const auto& [reading, destination, isRequested] = readings.front();
            // The reading's patient may have been erased since the list was made.
            if (transaction.db().row("SELECT id FROM readings WHERE id = ?", {reading}))
                OutboxUpdater(transaction, unwrap(records::parseReceiver(destination)))
                    .update(queryReadingSubject(transaction.db(), reading), isRequested);
            readings = readings.subspan(1);
            return !readings.empty();
        }));
}

std::vector<ReadingToUpdate> findChangedReadings(Connection& db)
{
    // These are the readings that were revised after their last message, those whose patient now has a different ID,
    // and those that a restore has marked.
    std::vector<Row> rows = db.rows(
        "SELECT o.reading, o.destination FROM revisions r CROSS JOIN outbox o WHERE r.table_name = 'readings' AND "
        "o.reading = r.row_id GROUP BY o.reading, o.destination HAVING MAX(r.id) > MAX(o.revision) UNION "
        "SELECT o.reading, o.destination FROM patients p CROSS JOIN outbox o WHERE p.id IN (SELECT row_id FROM "
        "revisions WHERE table_name = 'patients') AND o.patient = p.id AND o.patient_number <> p.number AND "
        "o.kind <> 'withdrawal' AND o.state <> 'replaced' AND o.id = (SELECT MAX(id) FROM outbox WHERE reading = "
        "o.reading AND "
        "destination = o.destination) UNION "
        "SELECT reading, destination FROM outbox WHERE revision < 0 AND reading IS NOT NULL");
    const records::Preferences preferences = queryPreferences(db);
    for (const Row& header :
         db.rows("SELECT DISTINCT patient, patient_number, destination, header_fingerprint FROM outbox "
                 "WHERE state = 'waiting' AND reading IS NOT NULL"))
        if (hasOutdatedHeader(db, header, preferences))
            std::ranges::move(
                db.rows("SELECT reading, destination FROM outbox WHERE state = 'waiting' AND reading IS NOT NULL "
                        "AND patient = ? AND destination = ?",
                        {header.integer("patient"), header.text("destination")}),
                std::back_inserter(rows));
    std::vector<ReadingToUpdate> changed;
    changed.reserve(rows.size());
    for (const Row& row : rows)
        changed.push_back({ReadingKey{row.integer("reading")}, row.text("destination")});
    return changed;
}

std::vector<ReadingToUpdate> findNewReadings(Connection& db)
{
    const records::InterfaceSettings interfaces = queryPreferences(db).interfaces;
    std::vector<ReadingToUpdate> fresh;
    if (!interfaces.sendsAutomatically || interfaces.receiver.isEmpty()) return fresh;
    db.stream("SELECT id FROM readings WHERE id > ? AND status IN ('final', 'amended') AND source NOT IN ('estimate', "
              "'import') "
              "AND simulated = 0 AND doubtful = 0 AND set_aside IS NULL AND NOT EXISTS (SELECT 1 FROM outbox WHERE "
              "outbox.reading = readings.id AND destination = ?) ORDER BY id",
              {queryAutomaticSendingStart(db).lastReading, interfaces.receiver},
              [&](const Row& row) { fresh.push_back({ReadingKey{row.integer("id")}, interfaces.receiver, true}); });
    return fresh;
}

} // namespace

OutboxSubject queryReadingSubject(Connection& db, ReadingKey key)
{
    const records::Reading reading = queryReading(db, key);
    const records::Patient patient = queryPatient(db, reading.patient);
    const clinical::Vitals vitals = reading.vitals.value_or(clinical::Vitals());
    return {"reading",
            key,
            patient,
            isExportable(reading),
            reading.status == records::ReadingStatus::Amended ? MessageKind::Correction : MessageKind::Result,
            computeReadingFingerprint(reading, patient.patientId),
            db.row("SELECT MAX(id) AS id FROM revisions WHERE table_name = 'readings' AND row_id = ?", {key})
                .value()
                .integer("id"),
            vitals.mean.has_value(),
            reading.pulseRate().has_value(),
            std::bind_front(formatReadingMessage, reading),
            toObservationMask(reading.observations)};
}

Result<Warnings> queueReadings(records::Records& records, const records::Receiver& receiver,
                               records::PatientKey patient, const ExportSelection& selection)
{
    return records::catchErrors([&] {
        records::PatientChart all;
        unwrap(records.read(Permission::PatientCare, [&](Connection& db) {
            patient = queryPatient(db, patient).key;
            db.stream(
                "SELECT * FROM readings WHERE patient = ? OR id IN (SELECT reading FROM outbox WHERE patient = ?) "
                "ORDER BY taken_unix_s, id",
                {patient, patient}, [&all](const Row& row) { all.readings.push_back(readingFromRow(row)); });
        }));
        const records::PatientChart selected = applySelection(all, selection);
        auto next = selected.readings.begin();
        std::vector<ReadingToUpdate> readings;
        for (const records::Reading& reading : all.readings) {
            const bool isSelected = next != selected.readings.end() && next->key == reading.key;
            if (isSelected) ++next;
            readings.push_back({reading.key, receiver.address(), isSelected && reading.patient == patient});
        }
        updateMessages(records, readings, patient);
        return selected.warnings;
    });
}

Result<void> queueCorrections(records::Records& records)
{
    return records::catchErrors(
        [&] { updateMessages(records, unwrap(records.read(Permission::PatientCare, findChangedReadings))); });
}

Result<void> queueNewReadings(records::Records& records)
{
    return records::catchErrors(
        [&] { updateMessages(records, unwrap(records.read(Permission::PatientCare, findNewReadings))); });
}

} // namespace sphygma::exchange
