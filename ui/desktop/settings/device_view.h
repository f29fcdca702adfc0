#pragma once

#include "device/station/station.h"
#include "ui/desktop/desk/report_saver.h"

#include <QTimer>
#include <QWidget>

class QLabel;
class QPushButton;

namespace sphygma::ui {

class DeviceChoice;
class FigureView;
class LiveDevice;
class LocalSettings;

/// Choosing a device, trying its connection, and capturing its bytes.
class DeviceView : public QWidget {
    Q_OBJECT

public:
    DeviceView(JobPool& pool, Desk& desk, LocalSettings& settings, const LiveDevice& measuring);

signals:
    void measuringDeviceChosen(const QString& address);

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    QWidget* makeControls();
    void choose(const QString& address);
    bool connectDevice();
    void startWatching();
    void stopWatching();
    void toggleCapture();
    /// Once nothing needs it, the port is left to the other pages.
    void letGo();
    void follow();
    void showSignal();
    QString address() const;
    bool can(device::Ability ability) const;

    Desk& m_desk;
    LocalSettings& m_settings;
    const LiveDevice& m_measuring;
    ReportSaver m_saver;
    /// Empty for the Measure page's device.
    QString m_address;
    std::shared_ptr<device::Station> m_station;
    std::shared_ptr<device::RecentSignals> m_recent;
    std::shared_ptr<device::ByteLog> m_log;
    QTimer m_timer;

    DeviceChoice* m_device;
    QLabel* m_abilities;
    QLabel* m_state;
    QPushButton* m_test;
    QPushButton* m_capture;
    QPushButton* m_useForCuff;
    QPushButton* m_useAsBox;
    QLabel* m_hint;
    FigureView* m_signal;
};

} // namespace sphygma::ui
