#pragma once

#include "app/records/service/equipment.h"
#include "app/workflows/session/app_context.h"
#include "device/station/reference_manometer.h"

namespace sphygma::workflows {

struct ServiceCheckPlan {
    /// Empty for the selected device.
    QString address;
    /// The reference manometer. If it is empty, its values are typed in, or a simulator supplies its own.
    QString reference;
    QString instrument;
    std::vector<service::Test> tests;
    bool adjust = false;
};

/// Runs the service tests on a cuff device, and stores their results in the equipment register.
class ServiceCheck : public QObject {
    Q_OBJECT

public:
    enum class Storing : std::uint8_t { Nothing, Waiting, Refused, Done };

    explicit ServiceCheck(AppContext& app) : m_app(app) {}

    /// Whether somebody could be wearing this device's cuff.
    bool isReal(const QString& address) const;
    /// Finds what is wrong with a plan without touching the device.
    Result<void> validate(const ServiceCheckPlan& plan) const;
    /// The caller must have made sure that nobody wears the cuff. The open patient is closed.
    Result<void> start(const ServiceCheckPlan& plan);
    /// The results of the tests that have finished are stored.
    void stop();
    /// Stops, and stores nothing.
    void discard();
    /// Ignored unless a reference value is wanted.
    Result<void> enterReference(const QString& text);
    /// Tries again after the database has refused the check.
    void save();

    bool running() const { return m_lease != nullptr; }
    bool wantsReference() const;

    // These describe the run that is under way, or else the last one.
    const device::Snapshot& snapshot() const { return m_snapshot; }
    const Curve& pressure() const { return m_pressure; }
    const service::Check& check() const { return m_check; }
    Origin origin() const { return m_origin; }
    /// Why the run ended early.
    const std::optional<Error>& abort() const { return m_abort; }
    Storing storing() const { return m_storing; }
    /// The serial and the number identify the check once it is stored.
    const QString& serial() const { return m_serial; }
    qint64 number() const { return m_stored.number; }

Q_SIGNALS:
    void updated();
    void saveFailed(const sphygma::Error& error);

private:
    void updateProgress();
    void finish(const device::Outcome& outcome);

    AppContext& m_app;
    std::optional<device::TypedReference> m_typed;
    QString m_instrument;

    device::Snapshot m_snapshot;
    Curve m_pressure;
    service::Check m_check;
    Origin m_origin = Origin::Recorded;
    std::optional<Error> m_abort;
    Storing m_storing = Storing::Nothing;
    bool m_discarding = false;
    QString m_serial;
    records::StoredCheck m_stored;
    std::unique_ptr<DeviceLease> m_lease;
};

} // namespace sphygma::workflows
