#include "app/records/patients/patient_import.h"

#include "app/records/patients/patient_search.h"

namespace sphygma::records {
namespace {

using RowOutcome = PatientListRow::Outcome;

/// Decides the outcome of the rows of one list, which must be given in their order.
class PatientRowClassifier {
public:
    explicit PatientRowClassifier(QDate today) : m_today(today) {}

    void classify(Connection& db, PatientListRow& row)
    {
        if (row.outcome == RowOutcome::Rejected) return;
        const auto valid = catchErrors([&] { return validatePatient(row.patient, m_today); });
        if (!valid) {
            row.outcome = RowOutcome::Rejected;
            row.remark = valid.error().message;
            return;
        }
        row.patient = *valid;
        const QString id = row.patient.patientId.toCaseFolded();
        const auto holder = m_byId.contains(id) ? m_byId.at(id) : queryPatient(db, id);
        if (!holder) {
            m_byId.emplace(id, row.patient);
            warnOfLikelyDuplicate(db, row);
        } else if (identify(*holder) == identify(row.patient)) {
            row.outcome = RowOutcome::Duplicate;
        } else {
            row.outcome = RowOutcome::Rejected;
            row.remark = Message::tr("The ID \"%1\" belongs to a patient with another name or date of birth.")
                             .arg(verbatim(row.patient.patientId));
        }
    }

private:
    using Identity = std::pair<QString, QDate>;

    static Identity identify(const Patient& patient) { return {makeSortName(patient), patient.dateOfBirth}; }

    void warnOfLikelyDuplicate(Connection& db, PatientListRow& row)
    {
        if (const auto [earlier, isFirst] = m_byIdentity.emplace(identify(row.patient), row.patient); !isFirst)
            row.remark = describeLikelyDuplicate(earlier->second);
        else if (const auto alike = queryLikelyDuplicates(db, row.patient); !alike.empty())
            row.remark = describeLikelyDuplicate(alike.front());
    }

    QDate m_today;
    /// The new patients of the list so far.
    std::map<QString, Patient> m_byId;
    std::map<Identity, Patient> m_byIdentity;
};

} // namespace

Result<PatientListRows> previewPatientImport(Records& records, PatientListRows rows)
{
    return records.read(Permission::PatientCare, [&](Connection& db) {
        PatientRowClassifier classifier(records.now().date());
        for (PatientListRow& row : rows)
            classifier.classify(db, row);
        return std::move(rows);
    });
}

Result<PatientListRows> importPatients(Records& records, PatientListRows rows)
{
    PatientRowClassifier classifier(records.now().date());
    auto next = rows.begin();
    const auto importNext = [&](AuditedTransaction& transaction) {
        if (next == rows.end()) return false;
        PatientListRow& row = *next++;
        classifier.classify(transaction.db(), row);
        if (row.outcome == RowOutcome::New) row.patient = insertPatient(transaction, row.patient);
        return next != rows.end();
    };
    const auto written = records.writeInBatches(
        Permission::PatientCare, AuditAction::ImportPatients, [](AuditedTransaction&) {}, importNext);
    if (!written) return std::unexpected(written.error());
    return rows;
}

std::size_t countOutcomes(const PatientListRows& rows, PatientListRow::Outcome outcome)
{
    return static_cast<std::size_t>(std::ranges::count(rows, outcome, &PatientListRow::outcome));
}

} // namespace sphygma::records
