#pragma once

#include "core/base/names.h"

#include <QString>

#include <cstdint>

namespace sphygma::records {

enum class Role : std::uint8_t { Nurse, Physician, Technician, Administrator };

constexpr auto namesOf(Role /*tag*/)
{
    return std::array{"nurse", "physician", "technician", "administrator"};
}

enum class Right : std::uint8_t {
    /// What shows no patient: the preferences, the check, one's own password.
    Basic,
    /// Seeing patients, and adding to and correcting their records.
    Care,
    /// Merging patients; choosing the scheme and the alert limits.
    Decide,
    /// Accounts, the audit trail, backups, and exporting or erasing a patient.
    Administer,
};

constexpr bool may(Role role, Right right)
{
    switch (role) {
    case Role::Nurse: return right <= Right::Care;
    case Role::Physician: return right <= Right::Decide;
    case Role::Technician: return right == Right::Basic;
    case Role::Administrator: break;
    }
    return true;
}

struct User {
    QString name;
    Role role = Role::Administrator;
    /// False while the database has no accounts. The user is then the system's, and may do everything.
    bool hasAccount = false;

    bool operator==(const User&) const = default;
};

} // namespace sphygma::records
