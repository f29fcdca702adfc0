#include "app/records/administration/audit.h"

namespace sphygma::records {

Result<std::vector<AuditTrailEntry>> loadAuditTrail(Records& records, std::optional<PatientKey> patient, int limit)
{
    std::string sql = "SELECT audit.id, done_at, done_by, action, patient, subject, number "
                      "FROM audit LEFT JOIN patients ON patients.id = patient";
    if (patient) sql += " WHERE patient IN (SELECT id FROM patients WHERE id = ? OR merged_into = ?)";
    const SqlValues values = patient ? SqlValues{patient, patient, limit} : SqlValues{limit};
    return records.read(Permission::Administration, [&](Connection& db) {
        std::vector<AuditTrailEntry> trail;
        db.stream(sql + " ORDER BY audit.id DESC LIMIT ?", values, [&trail](const Row& row) {
            const auto action = row.enumValue<AuditAction>("action");
            if (!action)
                throwError(ErrorKind::Damaged,
                           Message::tr("Entry %1 of the audit trail has been altered.").arg(row.integer("id")));
            const auto key = row.flag("patient") ? std::optional(PatientKey{row.integer("patient")}) : std::nullopt;
            trail.push_back({row.integer("id"),
                             {row.time("done_at"), row.text("done_by"), *action, key, row.text("subject")},
                             row.text("number")});
        });
        return trail;
    });
}

} // namespace sphygma::records
