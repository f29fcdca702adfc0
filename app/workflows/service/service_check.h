#pragma once

#include "app/records/service/equipment.h"
#include "app/workflows/session/app_context.h"
#include "device/worker/reference_manometer.h"

namespace sphygma::workflows {

/// The device, the reference manometer and the tests for a service check.
struct ServiceCheckPlan {
    /// The device address. If it is empty, the selected device is used.
    QString address;
    /// The address of the reference manometer. If it is empty, the values are entered manually, or a simulator supplies
    /// its true pressure.
    QString reference;
    QString instrument;
    std::vector<service::ServiceTest> tests;
    bool adjust = false;
};

/// Runs the service tests on a cuff device, and stores their results in the equipment register.
class ServiceCheck : public QObject {
    Q_OBJECT

public:
    enum class SaveState : std::uint8_t { None, Saving, Failed, Saved };

    explicit ServiceCheck(AppContext& app) : m_app(app) {}

    /// Returns whether the address names anything but the simulator, so that somebody could be wearing the cuff.
    bool isPhysicalDevice(const QString& address) const;
    /// Checks a plan without accessing the device.
    Result<void> validate(const ServiceCheckPlan& plan) const;
    /// Closes the current patient and starts the tests. The caller must have made sure that nobody is wearing the cuff.
    Result<void> start(const ServiceCheckPlan& plan);
    /// Stops the check, and stores the results of the tests that have finished.
    void stop();
    /// Stops the check without storing anything.
    void discard();
    /// Submits a manually entered reference value. It is ignored unless one is awaited.
    Result<void> enterReference(const QString& text);
    /// Saves the check. Call it to retry after a failed save.
    void save();

    bool isRunning() const { return m_lease != nullptr; }
    bool isAwaitingReference() const;

    // These accessors describe the running check, or else the last one.
    const device::DeviceSnapshot& snapshot() const { return m_snapshot; }
    const Curve& pressure() const { return m_pressure; }
    const service::CheckResults& check() const { return m_check; }
    Origin origin() const { return m_origin; }
    /// Returns the error that ended the check early.
    const std::optional<Error>& abortReason() const { return m_abortReason; }
    SaveState saveState() const { return m_saveState; }
    /// Whether a check that is not in the database yet would survive the end of the program.
    bool isKeptOnDisk() const { return m_isKeptOnDisk; }
    /// The device's serial number and the check's number identify the check once it is stored.
    const QString& serial() const { return m_pending.serial; }
    qint64 number() const { return m_pending.stored.number; }

Q_SIGNALS:
    void updated();
    void saveFailed(const sphygma::Error& error);

private:
    void updateProgress();
    void finish(const device::TaskResult& outcome);

    AppContext& m_app;
    std::optional<device::ManualReference> m_manualReference;
    QString m_instrument;
    QString m_technician;

    device::DeviceSnapshot m_snapshot;
    Curve m_pressure;
    service::CheckResults m_check;
    Origin m_origin = Origin::Recorded;
    std::optional<Error> m_abortReason;
    SaveState m_saveState = SaveState::None;
    bool m_discarding = false;
    records::PendingCheck m_pending;
    bool m_isKeptOnDisk = false;
    std::unique_ptr<DeviceLease> m_lease;
};

} // namespace sphygma::workflows
