#include "app/records/signing.h"

namespace sphygma::records {

bool maySign(const User& user)
{
    return user.role == Role::Physician || !user.hasAccount;
}

std::optional<Signature> signatureOf(const Row& report)
{
    if (report.text("signed_at").isEmpty()) return std::nullopt;
    return Signature{report.text("signed_by"), report.time("signed_at")};
}

void demandPhysician(Records& records)
{
    if (!maySign(must(records.user())))
        refuse(ErrorKind::Forbidden, Message::tr("Only a physician may write, sign or correct a finding."));
}

void refuseAsChanged()
{
    refuse(ErrorKind::Conflict, Message::tr("Someone has changed this report meanwhile. Open it again."));
}

QString checkedFinding(const QString& stored, const QString& seen, const QString& finding, Need need)
{
    if (stored != seen && stored != finding) refuseAsChanged();
    if (finding.size() > longestFinding || finding.count(u'\n') >= mostLinesOfFinding)
        refuse(ErrorKind::Invalid, Message::tr("The finding is too long. It may have %1 characters in %2 lines.")
                                       .arg(longestFinding)
                                       .arg(mostLinesOfFinding));
    return checkedNote(finding, Message::tr("The finding"), need);
}

void refuseAsSigned()
{
    refuse(ErrorKind::Conflict,
           Message::tr("This report is signed, and stays as it is. A correction makes a new version."));
}

void refuseAsUnsigned()
{
    refuse(ErrorKind::Conflict, Message::tr("This report is not signed yet, so it can simply be changed."));
}

} // namespace sphygma::records
