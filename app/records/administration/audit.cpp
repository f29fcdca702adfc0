#include "app/records/administration/audit.h"

namespace sphygma::records {

Result<std::vector<AuditTrailEntry>> loadAuditTrail(Records& records, const AuditFilter& filter,
                                                    std::optional<int> limit)
{
    std::string sql = "SELECT audit.id, done_at, done_by, action, patient, subject, number "
                      "FROM audit LEFT JOIN patients ON patients.id = patient WHERE 1 = 1";
    SqlValues values;
    const auto require = [&](std::string_view condition, const SqlValues& bound) {
        sql.append(" AND ").append(condition);
        values.insert(values.end(), bound.begin(), bound.end());
    };
    if (const auto& patient = filter.patient)
        require("patient IN (SELECT id FROM patients WHERE id = ? OR merged_into = ?)", {patient->key, patient->key});
    if (!filter.user.isEmpty()) require("LOWER(done_by) = LOWER(?)", {filter.user});
    if (filter.action) require("action = ?", {*filter.action});
    // A stored time begins with its local date.
    if (filter.period.from.isValid())
        require("SUBSTR(done_at, 1, 10) >= ?", {filter.period.from.toString(Qt::ISODate)});
    if (filter.period.to.isValid()) require("SUBSTR(done_at, 1, 10) <= ?", {filter.period.to.toString(Qt::ISODate)});
    values.emplace_back(limit.value_or(std::numeric_limits<int>::max()));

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

Result<std::vector<AuditTrailEntry>> exportAuditTrail(Records& records, const AuditFilter& filter,
                                                      std::optional<int> limit)
{
    return catchErrors([&] {
        auto trail = unwrap(loadAuditTrail(records, filter, limit));
        unwrap(records.logAccess(Permission::Administration, AuditAction::ExportAuditTrail,
                                 filter.patient.transform([](const Patient& patient) { return patient.key; })));
        return trail;
    });
}

} // namespace sphygma::records
