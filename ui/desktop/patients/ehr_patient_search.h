#pragma once

#include "app/workflows/session/app_context.h"

#include <QObject>

namespace sphygma::exchange {
class PatientLookup;
}

namespace sphygma::ui {

/// Searches the FHIR server, if one is set, for a scanned ID that the database does not know.
class EhrPatientSearch : public QObject {
    Q_OBJECT

public:
    explicit EhrPatientSearch(workflows::AppContext& app);
    ~EhrPatientSearch() override;

    /// Does nothing unless the text looks like an ID. A failure is posted as a notification.
    void start(const QString& text);
    void cancel();

signals:
    void found(const sphygma::records::Patient& patient);

private:
    workflows::AppContext& m_app;
    std::unique_ptr<exchange::PatientLookup> m_lookup;
};

} // namespace sphygma::ui
