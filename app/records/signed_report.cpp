#include "app/records/signed_report.h"

#include "app/records/typed_text.h"

namespace sphygma::records {
namespace {

Result<void> writeAsPhysician(Records& records, Action action, const std::function<void(Ledger&)>& work)
{
    return attempt([&] {
        if (!maySign(must(records.user())))
            refuse(ErrorKind::Forbidden, Message::tr("Only a physician may write, sign or correct a finding."));
        must(records.write(Right::Decide, action, work));
    });
}

LatestVersion openDraft(Ledger& ledger, const SignedReport& seen)
{
    LatestVersion draft = seen.openLatest(ledger);
    if (signatureOf(draft.row) || draft.version != seen.version)
        refuse(ErrorKind::Conflict,
               Message::tr("This report is signed, and stays as it is. A correction makes a new version."));
    return draft;
}

void storeDraft(Ledger& ledger, Table table, const LatestVersion& draft, Fields changes)
{
    changes.insert(changes.end(), draft.subject.begin(), draft.subject.end());
    changes.emplace_back("version", draft.version);
    if (draft.row.columns().isEmpty())
        ledger.insert(table, changes);
    else
        ledger.update(table, draft.row.whole("id"), changes);
}

/// Refuses to overwrite a finding that someone else has written since the report was `seen`.
QString checkedFinding(const LatestVersion& draft, const SignedReport& seen, const QString& finding, Need need)
{
    if (const QString stored = draft.row.text("finding"); stored != seen.finding && stored != finding)
        refuseAsChanged();
    if (finding.size() > longestFinding || finding.count(u'\n') >= mostLinesOfFinding)
        refuse(ErrorKind::Invalid, Message::tr("The finding is too long. It may have %1 characters in %2 lines.")
                                       .arg(longestFinding)
                                       .arg(mostLinesOfFinding));
    return checkedNote(finding, Message::tr("The finding"), need);
}

} // namespace

void SignedReport::readSigningColumns(const Row& row)
{
    reason = row.text("reason");
    finding = row.text("finding");
    signature = signatureOf(row);
}

Result<void> saveFinding(Records& records, const SignedReport& seen, const QString& finding)
{
    return writeAsPhysician(records, seen.kind().draft, [&](Ledger& ledger) {
        const LatestVersion draft = openDraft(ledger, seen);
        storeDraft(ledger, seen.kind().table, draft,
                   {{"finding", checkedFinding(draft, seen, finding, Need::Optional)}});
    });
}

Result<void> signReport(Records& records, const SignedReport& seen, const QString& finding)
{
    return writeAsPhysician(records, seen.kind().sign, [&](Ledger& ledger) {
        signDraft(ledger, seen, finding, {ledger.entry().user, ledger.entry().at});
    });
}

Result<void> correctReport(Records& records, const SignedReport& report, const QString& reason)
{
    return writeAsPhysician(records, report.kind().correct, [&](Ledger& ledger) {
        const LatestVersion last = report.openLatest(ledger);
        if (!signatureOf(last.row))
            refuse(ErrorKind::Conflict, Message::tr("This report is not signed yet, so it can simply be changed."));
        Fields next{
            {"version", last.version + 1}, {"reason", checkedReason(reason)}, {"finding", last.row.text("finding")}};
        next.insert(next.end(), last.subject.begin(), last.subject.end());
        next.insert(next.end(), last.content.begin(), last.content.end());
        ledger.insert(report.kind().table, next);
    });
}

Result<void> changeReportContent(Records& records, const SignedReport& seen, Action action,
                                 const std::function<Fields(const Row& draft)>& change)
{
    const auto user = records.user();
    return records.write(Right::Care, action, [&](Ledger& ledger) {
        const LatestVersion draft = openDraft(ledger, seen);
        if (!draft.row.text("finding").isEmpty() && !maySign(must(user)))
            refuse(ErrorKind::Forbidden,
                   Message::tr("A finding has been written on these numbers, so only a physician may change them."));
        storeDraft(ledger, seen.kind().table, draft, change(draft.row));
    });
}

void signDraft(Ledger& ledger, const SignedReport& seen, const QString& finding, const Signature& signature)
{
    const LatestVersion draft = openDraft(ledger, seen);
    const QString frozen = seen.freeze(ledger.db());
    storeDraft(ledger, seen.kind().table, draft,
               {{"finding", checkedFinding(draft, seen, finding, Need::Required)},
                {"signed_by", signature.by},
                {"signed_at", signature.at},
                {"signed_with_json", frozen}});
}

void refuseAsChanged()
{
    refuse(ErrorKind::Conflict, Message::tr("Someone has changed this report meanwhile. Open it again."));
}

} // namespace sphygma::records
