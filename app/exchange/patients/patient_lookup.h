#pragma once

#include "app/exchange/sending/connection_settings.h"
#include "app/records/patients/patients.h"
#include "app/records/preferences.h"

#include <QTimer>

namespace sphygma::exchange {

class FhirClient;

/// Returns the patient in a FHIR search result who has exactly this ID, or nothing if there is none. It fails if there
/// are several, or if the record is no longer in use. A partial date of birth is left invalid.
Result<std::optional<records::Patient>> parsePatientSearch(const QByteArray& bundle, const QString& patientId);

/// Searches a FHIR server for the patient with an ID, as in IHE PDQm. Destroying the object cancels the search.
class PatientLookup {
public:
    using Done = std::function<void(const Result<std::optional<records::Patient>>&)>;

    /// `done` is called once, and must not destroy this object.
    PatientLookup(const ConnectionSettings& connection, const records::Preferences& preferences,
                  const QString& patientId, Done done);
    ~PatientLookup();

private:
    void finish(const Result<std::optional<records::Patient>>& result);

    Done m_done;
    QTimer m_timeout;
    std::unique_ptr<FhirClient> m_client;
};

} // namespace sphygma::exchange
