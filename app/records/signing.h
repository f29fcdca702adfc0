#pragma once

#include "app/records/records.h"
#include "app/records/typed_text.h"

// What all reports that a physician signs have in common.

namespace sphygma::records {

/// So that a finding keeps to a part of a page.
inline constexpr qsizetype longestFinding = 2500;
inline constexpr qsizetype mostLinesOfFinding = 25;

struct Signature {
    QString by;
    QDateTime at;
};

/// Whether this user may write a finding, and sign it. Without accounts, everybody may.
bool maySign(const User& user);

// These throw `Failure`.

std::optional<Signature> signatureOf(const Row& report);
void demandPhysician(Records& records);
[[noreturn]] void refuseAsChanged();
[[noreturn]] void refuseAsSigned();
[[noreturn]] void refuseAsUnsigned();
/// `finding` is to replace the `stored` one, which its writer has `seen`.
QString checkedFinding(const QString& stored, const QString& seen, const QString& finding, Need need);

template <typename Work>
Result<void> asPhysician(Records& records, Action action, const Work& work)
{
    return attempt([&] {
        demandPhysician(records);
        must(records.write(Right::Decide, action, work));
    });
}

} // namespace sphygma::records
