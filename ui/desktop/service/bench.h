#pragma once

#include "app/records/service/equipment.h"
#include "device/station/reference_manometer.h"
#include "device/station/station.h"

#include <QObject>
#include <QTimer>

namespace sphygma::ui {

class Desk;
class LiveDevice;

struct BenchPlan {
    /// Empty for the Measure page's device.
    QString address;
    /// Empty for values that are typed in, or a simulator's own.
    QString reference;
    QString instrument;
    std::vector<service::Test> tests;
    bool adjust = false;
};

/// Runs the service tests, and stores what they find.
class Bench : public QObject {
    Q_OBJECT

public:
    Bench(JobPool& pool, Desk& desk, const LiveDevice& measuring);
    ~Bench() override;

    /// Whether someone could be wearing this device's cuff.
    bool isReal(const QString& address) const;
    /// Whoever calls it has made sure that nobody does.
    Result<void> start(const BenchPlan& plan);
    void stop();
    Result<void> enterReference(const QString& text);
    /// Tries again, after the records have refused it.
    void save();

    bool running() const { return m_station != nullptr; }
    bool wantsReference() const;
    /// Of the run that is going on, or the last.
    const device::Snapshot& snapshot() const { return m_snapshot; }
    const Curve& pressure() const { return m_pressure; }
    const service::Check& check() const { return m_check; }
    Origin origin() const { return m_origin; }
    /// Why the last run ended early.
    const std::optional<Error>& abort() const { return m_abort; }

    enum class Storing : std::uint8_t { Nothing, Waiting, Refused, Done };
    Storing storing() const { return m_storing; }
    /// These two name the last check, once it is stored.
    const QString& serial() const { return m_serial; }
    qint64 number() const { return m_stored.number; }

signals:
    void updated();

private:
    void look();
    void conclude(const device::Outcome& outcome);

    JobPool& m_pool;
    Desk& m_desk;
    const LiveDevice& m_measuring;
    std::shared_ptr<device::Station> m_station;
    QTimer m_timer;
    std::optional<device::TypedReference> m_typed;
    QString m_instrument;

    device::Snapshot m_snapshot;
    Curve m_pressure;
    service::Check m_check;
    Origin m_origin = Origin::Recorded;
    std::optional<Error> m_abort;
    Storing m_storing = Storing::Nothing;
    QString m_serial;
    records::StoredCheck m_stored;
};

} // namespace sphygma::ui
