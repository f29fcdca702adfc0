#include "app/exchange/sending/report_queue.h"

#include "app/exchange/formats/fhir.h"
#include "app/exchange/formats/hl7.h"
#include "app/records/abpm/abpm_studies.h"
#include "app/records/baroreflex/study_reports.h"

using namespace Qt::StringLiterals;

namespace sphygma::exchange {
namespace {

/// The latest signed version of a report, without its content.
struct SignedVersion {
    QUuid uid;
    std::variant<records::StudyKey, records::AbpmScope> study;
    records::PatientKey patient{};
    QString patientId;
    int version = 1;
    QDateTime signedAt;
    bool isWithdrawn = false;

    QString key() const { return uid.toString(QUuid::WithoutBraces); }
    QString fingerprint() const
    {
        return computeFingerprint({patientId, QString::number(version), records::toIsoString(signedAt)});
    }
};

/// A report whose messages to one receiver are to be brought up to date.
struct ReportToUpdate {
    SignedVersion report;
    QString destination;
};

SignedVersion signedVersionFromRow(const records::Row& row, QUuid uid,
                                   std::variant<records::StudyKey, records::AbpmScope> study)
{
    return {uid,
            std::move(study),
            records::PatientKey{row.integer("patient")},
            row.text("number"),
            static_cast<int>(row.integer("version")),
            row.time("signed_at"),
            row.flag("withdrawn")};
}

std::map<QString, SignedVersion> querySignedVersions(records::Connection& db)
{
    std::map<QString, SignedVersion> latest;
    const auto add = [&latest](const SignedVersion& version) { latest.insert_or_assign(version.key(), version); };
    db.stream(
        "SELECT s.id, s.uid, s.patient, s.withdrawn, p.number, r.version, r.signed_at FROM study_reports r JOIN "
        "studies s "
        "ON s.id = r.study JOIN patients p ON p.id = s.patient WHERE r.signed_at IS NOT NULL AND s.simulated = 0 "
        "ORDER BY r.study, r.version",
        {}, [&add](const records::Row& row) {
            add(signedVersionFromRow(row, QUuid::fromString(row.text("uid")), records::StudyKey{row.integer("id")}));
        });
    // An ABPM report has no UID of its own, so one is derived from its first version.
    std::map<std::pair<records::RowId, QString>, QUuid> uids;
    db.stream(
        "SELECT r.id, r.patient, r.night, r.scope, r.from_at, r.to_at, r.version, r.signed_at, p.number FROM reviews r "
        "JOIN patients p ON p.id = r.patient WHERE r.signed_at IS NOT NULL ORDER BY r.version, r.id",
        {}, [&](const records::Row& row) {
            const QUuid derived = QUuid::createUuidV5(
                QUuid(), QStringList{row.text("id"), row.text("scope"), row.text("signed_at")}.join(u' '));
            const auto night =
                row.flag("night") ? std::optional(records::NightKey{row.integer("night")}) : std::nullopt;
            add(signedVersionFromRow(
                row, uids.try_emplace({row.integer("patient"), row.text("scope")}, derived).first->second,
                records::AbpmScope{records::PatientKey{row.integer("patient")}, night, row.time("from_at"),
                                   row.time("to_at")}));
        });
    return latest;
}

/// A restore can bring back an older version or undo a withdrawal. Neither is sent, because the receiver knows better.
bool differsFromLastMessage(const SignedVersion& report, const records::Row& last)
{
    if (last.enumValue<MessageKind>("kind") == MessageKind::Withdrawal) return false;
    return report.isWithdrawn || (report.fingerprint() != last.text("fingerprint") &&
                                  report.signedAt.toSecsSinceEpoch() >= last.integer("revision"));
}

std::vector<ReportToUpdate> findReportsToUpdate(records::Connection& db)
{
    const records::Preferences preferences = queryPreferences(db);
    const QString receiver =
        preferences.interfaces.sendsAutomatically && !preferences.demo ? preferences.interfaces.receiver : QString();
    std::map<std::pair<QString, QString>, std::vector<records::Row>> queued;
    db.stream(
        "SELECT report, destination, patient, patient_number, kind, state, fingerprint, header_fingerprint, revision "
        "FROM outbox WHERE report IS NOT NULL ORDER BY report, id",
        {},
        [&queued](const records::Row& row) { queued[{row.text("report"), row.text("destination")}].push_back(row); });
    if (queued.empty() && receiver.isEmpty()) return {};

    const auto reports = querySignedVersions(db);
    std::vector<ReportToUpdate> outdated;
    for (const auto& [names, messages] : queued) {
        const auto report = reports.find(names.first);
        if (report == reports.end()) continue;
        const bool isCurrent = report->second.fingerprint() == messages.back().text("fingerprint");
        const auto needsNewHeader = [&](const records::Row& message) {
            return message.enumValue<OutboxState>("state") == OutboxState::Pending &&
                   hasOutdatedHeader(db, message, preferences);
        };
        if (differsFromLastMessage(report->second, messages.back()) ||
            (isCurrent && std::ranges::any_of(messages, needsNewHeader)))
            outdated.push_back({report->second, names.second});
    }
    const QDateTime since = queryAutomaticSendingStart(db).at;
    for (const auto& [key, report] : reports)
        if (!receiver.isEmpty() && !report.isWithdrawn && report.signedAt >= since && !queued.contains({key, receiver}))
            outdated.push_back({report, receiver});
    return outdated;
}

/// Returns null for a report on simulated readings.
std::unique_ptr<records::SignedReport> loadSignedVersion(records::Records& records, const SignedVersion& report)
{
    // The audit entry is that of queueing the message.
    constexpr auto purpose = records::AccessPurpose::Refresh;
    if (const auto* study = std::get_if<records::StudyKey>(&report.study))
        return records::unwrap(loadStudy(records, *study, purpose, report.version)).clone();
    const records::AbpmStudy study =
        records::unwrap(loadAbpmStudy(records, std::get<records::AbpmScope>(report.study), purpose, report.version));
    return std::ranges::all_of(study.readings, &records::Reading::simulated) ? nullptr : study.clone();
}

OutboxSubject makeReportSubject(records::Connection& db, const SignedVersion& report, OutboundReport content)
{
    content.uid = report.uid;
    content.title = std::holds_alternative<records::StudyKey>(report.study) ? u"Baroreflex report"_s : u"ABPM report"_s;
    content.signedAt = report.signedAt;
    const auto format = [content](const MessageDraft& draft) {
        OutboundReport outgoing = content;
        if (draft.kind == MessageKind::Withdrawal)
            outgoing = {content.uid, content.title, content.signedAt, {}, {}, {}, {}};
        outgoing.kind = draft.kind;
        return draft.transport == records::Transport::Mllp
                   ? formatHl7Message(draft.context, outgoing, draft.messageId)
                   : formatFhirTransaction(draft.context, outgoing, draft.messageId);
    };
    return {"report",
            report.key(),
            queryPatient(db, report.patient),
            !report.isWithdrawn,
            report.version > 1 ? MessageKind::Correction : MessageKind::Result,
            report.fingerprint(),
            report.signedAt.toSecsSinceEpoch(),
            false,
            false,
            format};
}

} // namespace

Result<void> queueReports(records::Records& records, const SignedReportRenderer& render)
{
    using records::unwrap;
    return records::catchErrors([&] {
        for (const ReportToUpdate& next : unwrap(records.read(records::Permission::PatientCare, findReportsToUpdate))) {
            // The PDF is made before the write transaction begins, because that takes a while.
            OutboundReport content;
            if (!next.report.isWithdrawn) {
                const auto loaded = loadSignedVersion(records, next.report);
                if (!loaded) continue;
                content.signedBy = loaded->signature.value_or(records::Signature()).by;
                content.interpretation = loaded->interpretation;
                content.pdf = QByteArray::fromStdString(render(*loaded, unwrap(loadPreferences(records)).paper));
            }
            unwrap(records.write(records::Permission::PatientCare, records::AuditAction::QueueMessages,
                                 [&](records::AuditedTransaction& transaction) {
                                     const OutboxSubject subject =
                                         makeReportSubject(transaction.db(), next.report, content);
                                     transaction.entry().patient = subject.patient.key;
                                     OutboxUpdater updater(transaction,
                                                           unwrap(records::parseReceiver(next.destination)));
                                     const auto earlier = updater.queryMessages(subject);
                                     // Another workstation may have queued a later state in the meantime.
                                     if (earlier.empty() || earlier.back().integer("revision") <= subject.revision)
                                         updater.update(subject, earlier.empty());
                                 }));
        }
    });
}

std::vector<OutboxSubject> queryReportSubjects(records::Connection& db, records::PatientKey patient)
{
    std::vector<OutboxSubject> subjects;
    for (const auto& [key, report] : querySignedVersions(db))
        if (report.patient == patient) subjects.push_back(makeReportSubject(db, report, {}));
    return subjects;
}

} // namespace sphygma::exchange
