#include "app/records/administration/audit.h"

namespace sphygma::records {

Result<std::vector<TrailEntry>> auditTrail(Records& records, std::optional<PatientKey> patient, int most)
{
    std::string sql = "SELECT audit.id, done_at, done_by, action, patient, subject, number "
                      "FROM audit LEFT JOIN patients ON patients.id = patient";
    if (patient) sql += " WHERE patient IN (SELECT id FROM patients WHERE id = ? OR merged_into = ?)";
    const Values values = patient ? Values{patient, patient, most} : Values{most};
    return records.read(Right::Administer, [&](Connection& db) {
        std::vector<TrailEntry> trail;
        db.stream(sql + " ORDER BY audit.id DESC LIMIT ?", values, [&trail](const Row& row) {
            const auto action = row.choice<Action>("action");
            if (!action)
                refuse(ErrorKind::Damaged,
                       Message::tr("Entry %1 of the audit trail was changed.").arg(row.whole("id")));
            const auto key = row.flag("patient") ? std::optional(PatientKey{row.whole("patient")}) : std::nullopt;
            trail.push_back({row.whole("id"),
                             {row.time("done_at"), row.text("done_by"), *action, key, row.text("subject")},
                             row.text("number")});
        });
        return trail;
    });
}

} // namespace sphygma::records
