#pragma once

#include "app/records/readings/patient_chart.h"
#include "app/workflows/devices/device_manager.h"
#include "app/workflows/session/session.h"

namespace sphygma::workflows {

/// The patient whose chart is open. The patient cannot be changed while an activity holds the devices.
class CurrentPatient : public QObject {
    Q_OBJECT

public:
    CurrentPatient(Session& session, DatabaseWorker& database, const DeviceManager& devices,
                   Notifications& notifications);

    /// Returns the open chart, or null if no patient is open.
    const std::shared_ptr<const records::PatientChart>& chart() const { return m_chart; }
    bool isOpen(records::PatientKey patient) const { return m_chart && m_chart->patient.key == patient; }
    /// Returns whether a chart is loading, during which nothing may be measured.
    bool isOpening() const { return m_opening; }

    /// Closes the patient. Returns false if that is refused because an activity is running.
    bool close();
    /// Closes the previous patient at once, even if the next one cannot be opened.
    void open(records::PatientKey patient);
    /// Opens the only patient who matches the text. Otherwise it calls `ambiguous`.
    void open(const QString& text, const std::function<void()>& ambiguous);

    /// Records in the audit trail that a plot or a recording of this patient has been exported.
    void auditExport();

Q_SIGNALS:
    /// Emitted when another patient is opened or the patient is closed. `chartChanged` follows.
    void changed();
    void chartChanged();
    void changeRefused();
    void openFailed();
    /// Emitted if the text that was to be opened identifies no single patient.
    void notIdentified(const QString& text);

private:
    using Finder = std::function<Result<std::optional<records::PatientKey>>(records::Records&)>;

    void load(const Finder& find, const std::function<void()>& ambiguous);
    void reload();
    void clear();
    void handleUserChange(bool userReplaced);
    void updateRequiredRight();
    void audit(records::AuditAction action);

    Session& m_session;
    const DeviceManager& m_devices;
    Notifications& m_notifications;
    DatabaseRequest m_request;
    std::shared_ptr<const records::PatientChart> m_chart;
    bool m_opening = false;
};

} // namespace sphygma::workflows
