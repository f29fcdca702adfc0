#include "app/records/signed_report.h"

#include "app/records/text_validation.h"

namespace sphygma::records {
namespace {

Result<void> writeAsPhysician(Records& records, AuditAction action,
                              const std::function<void(AuditedTransaction&)>& work)
{
    return catchErrors([&] {
        if (!maySign(unwrap(records.user())))
            throwError(ErrorKind::Forbidden,
                       Message::tr("Only a physician may write, sign or correct an interpretation."));
        unwrap(records.write(Permission::ClinicalDecisions, action, work));
    });
}

LatestVersion openDraft(AuditedTransaction& transaction, const SignedReport& loaded)
{
    LatestVersion draft = loaded.openLatest(transaction);
    if (signatureFromRow(draft.row) || draft.version != loaded.version)
        throwError(ErrorKind::Conflict,
                   Message::tr("This report is signed and cannot be changed. A correction creates a new version."));
    return draft;
}

void storeDraft(AuditedTransaction& transaction, Table table, const LatestVersion& draft, Fields changes)
{
    changes.insert(changes.end(), draft.subject.begin(), draft.subject.end());
    changes.emplace_back("version", draft.version);
    if (draft.row.columns().isEmpty())
        transaction.insert(table, changes);
    else
        transaction.update(table, draft.row.integer("id"), changes);
}

/// Validates the text, and refuses to overwrite an interpretation that someone else has written since the report was
/// `loaded`.
QString validateInterpretation(const LatestVersion& draft, const SignedReport& loaded, const QString& interpretation,
                               FieldPresence need)
{
    if (const QString stored = draft.row.text("finding"); stored != loaded.interpretation && stored != interpretation)
        throwReportChanged();
    if (interpretation.size() > maxInterpretationLength || interpretation.count(u'\n') >= maxInterpretationLines)
        throwError(ErrorKind::Invalid,
                   Message::tr("The interpretation is too long. The limit is %1 characters and %2 lines.")
                       .arg(maxInterpretationLength)
                       .arg(maxInterpretationLines));
    //: The physician's text in a report, used as the subject of an error message.
    return validateNote(interpretation, Message::tr("The interpretation"), need);
}

} // namespace

void SignedReport::readSigningColumns(const Row& row)
{
    reason = row.text("reason");
    interpretation = row.text("finding");
    signature = signatureFromRow(row);
}

Result<void> saveInterpretation(Records& records, const SignedReport& loaded, const QString& interpretation)
{
    return writeAsPhysician(records, loaded.kind().draft, [&](AuditedTransaction& transaction) {
        const LatestVersion draft = openDraft(transaction, loaded);
        storeDraft(transaction, loaded.kind().table, draft,
                   {{"finding", validateInterpretation(draft, loaded, interpretation, FieldPresence::Optional)}});
    });
}

Result<void> signReport(Records& records, const SignedReport& loaded, const QString& interpretation)
{
    return writeAsPhysician(records, loaded.kind().sign, [&](AuditedTransaction& transaction) {
        signDraft(transaction, loaded, interpretation, makeSignature(transaction));
    });
}

Result<void> correctReport(Records& records, const SignedReport& report, const QString& reason)
{
    return writeAsPhysician(records, report.kind().correct, [&](AuditedTransaction& transaction) {
        const LatestVersion last = report.openLatest(transaction);
        if (!signatureFromRow(last.row))
            throwError(ErrorKind::Conflict,
                       Message::tr("This report is not signed yet, so you can edit it without a correction."));
        Fields next{
            {"version", last.version + 1}, {"reason", validateReason(reason)}, {"finding", last.row.text("finding")}};
        next.insert(next.end(), last.subject.begin(), last.subject.end());
        next.insert(next.end(), last.content.begin(), last.content.end());
        transaction.insert(report.kind().table, next);
    });
}

Result<void> changeReportContent(Records& records, const SignedReport& loaded, AuditAction action,
                                 const std::function<Fields(const Row& draft)>& change)
{
    const auto user = records.user();
    return records.write(Permission::PatientCare, action, [&](AuditedTransaction& transaction) {
        const LatestVersion draft = openDraft(transaction, loaded);
        if (!draft.row.text("finding").isEmpty() && !maySign(unwrap(user)))
            throwError(
                ErrorKind::Forbidden,
                Message::tr("These results already have an interpretation, so only a physician may change them."));
        storeDraft(transaction, loaded.kind().table, draft, change(draft.row));
    });
}

void signDraft(AuditedTransaction& transaction, const SignedReport& loaded, const QString& interpretation,
               const Signature& signature)
{
    const LatestVersion draft = openDraft(transaction, loaded);
    const QString frozen = loaded.makeSigningSnapshot(transaction.db());
    storeDraft(transaction, loaded.kind().table, draft,
               {{"finding", validateInterpretation(draft, loaded, interpretation, FieldPresence::Required)},
                {"signed_by", signature.by},
                {"signed_at", signature.at},
                {"signed_as", signature.signedAs},
                {"signed_with_json", frozen}});
}

void throwReportChanged()
{
    throwError(ErrorKind::Conflict,
               Message::tr("Someone else has changed this report in the meantime. Open it again."));
}

} // namespace sphygma::records
