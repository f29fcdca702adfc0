#pragma once

#include "app/records/patients/patients.h"

namespace sphygma::ui {

/// Saves the changes of one patient dialog. The first attempt fails if someone else has changed the patient, and shows
/// both versions. The next one applies only the details that this user has changed, to the version that was shown.
class PatientEdit {
public:
    explicit PatientEdit(const records::Patient& opened) : m_opened(opened), m_lastSeen(opened) {}

    Result<void> save(records::Records& records, const records::Patient& entered, const QString& reason);

private:
    records::Patient m_opened;
    records::Patient m_lastSeen;
};

} // namespace sphygma::ui
