#include "ui/desktop/patients/patient_edit.h"

#include "app/records/patients/patient_conflict.h"

namespace sphygma::ui {

Result<void> PatientEdit::save(records::Records& records, const records::Patient& entered, const QString& reason)
{
    const bool isFirstConflict = m_lastSeen == m_opened;
    auto saved = editPatient(records, m_lastSeen,
                             isFirstConflict ? entered : mergePatientEdits(m_opened, entered, m_lastSeen), reason);
    const auto stored = saved ? m_lastSeen : loadPatient(records, m_opened.key).value_or(m_lastSeen);
    if (stored.key != m_opened.key || std::exchange(m_lastSeen, stored) == stored) return saved;
    //: %1 lists the differences between two versions of a patient's details.
    return fail(saved.error().kind,
                Message::tr("%1\nSave again to apply only the fields that you changed, and keep their other changes.")
                    .arg(saved.error().message));
}

} // namespace sphygma::ui
