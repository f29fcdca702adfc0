#pragma once

#include "core/base/enum_names.h"

#include <QString>

#include <cstdint>

namespace sphygma::records {

enum class Role : std::uint8_t { Nurse, Physician, Technician, Administrator };

constexpr auto namesOf(Role /*tag*/)
{
    return std::array{"nurse", "physician", "technician", "administrator"};
}

/// What a role may do.
enum class Permission : std::uint8_t {
    /// Anything that shows no patient data: reading the preferences, the integrity check, and changing one's own
    /// password.
    Basic,
    /// Viewing patients, and adding to and correcting their records.
    PatientCare,
    /// Merging patients, and choosing the classification scheme and the alert limits.
    ClinicalDecisions,
    /// Accounts, the audit trail, backups, and exporting or erasing a patient.
    Administration,
};

constexpr bool hasPermission(Role role, Permission permission)
{
    switch (role) {
    case Role::Nurse: return permission <= Permission::PatientCare;
    case Role::Physician: return permission <= Permission::ClinicalDecisions;
    case Role::Technician: return permission == Permission::Basic;
    case Role::Administrator: break;
    }
    return true;
}

/// The person who is using the database.
struct User {
    QString name;
    Role role = Role::Administrator;
    /// False while the database has no accounts. The user is then the operating system's user, and has every
    /// permission.
    bool hasAccount = false;
    QString fullName = QString();
    QString title = QString();

    /// Returns the name for reports, such as "Dr Eva Neumann, cardiologist".
    QString displayName() const
    {
        const QString& shown = fullName.isEmpty() ? name : fullName;
        return title.isEmpty() ? shown : shown + QStringLiteral(", ") + title;
    }

    bool operator==(const User&) const = default;
};

} // namespace sphygma::records
