#pragma once

#include "device/station/station.h"

#include <QObject>
#include <QTimer>

namespace sphygma::ui {

/// The window's view of a device. It looks at the station on a timer, and never waits for it.
class LiveDevice : public QObject {
    Q_OBJECT

public:
    LiveDevice(JobPool& pool, const std::atomic<bool>* interrupted);

    /// An empty address lets go of the device. A wrong one changes nothing.
    Result<void> choose(const QString& address);
    const QString& address() const { return m_address; }
    /// For another page. A port opens only once, so this one's own address, or none, gives its own station.
    Result<std::shared_ptr<device::Station>> stationFor(const QString& address) const;
    bool hasCuff() const { return m_snapshot.info && m_snapshot.info->cuffChannel; }

    void start(const device::ReadingPlan& plan);
    void stop();
    bool measuring() const { return m_measuring; }
    const device::Snapshot& snapshot() const { return m_snapshot; }

signals:
    void updated();
    void finished(const sphygma::device::Outcome& outcome);
    /// Once for each time that the device goes, or is not found.
    void lost(const sphygma::Error& error);
    void returned();

protected:
    /// Esc stops the cuff from anywhere, dialogs and menus included.
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void look();

    JobPool& m_pool;
    const std::atomic<bool>* m_interrupted;
    QString m_address;
    std::shared_ptr<device::Station> m_station;
    device::Snapshot m_snapshot;
    QTimer m_timer;
    bool m_measuring = false;
};

} // namespace sphygma::ui
