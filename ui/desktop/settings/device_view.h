#pragma once

#include "app/workflows/devices/device_probe.h"
#include "ui/desktop/common/report_saver.h"

#include <QWidget>

class QLabel;
class QPushButton;

namespace sphygma::ui {

class DeviceChoice;
class FigureView;
class LocalSettings;

/// Choosing a device, trying its connection, and capturing its bytes.
class DeviceView : public QWidget {
    Q_OBJECT

public:
    DeviceView(workflows::AppContext& app, LocalSettings& settings);

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    QWidget* makeControls();
    void choose(const QString& address);
    void toggleTest();
    void toggleCapture();
    void follow();
    void showSignal();
    bool can(device::Ability ability) const;

    workflows::AppContext& m_app;
    LocalSettings& m_settings;
    ReportSaver m_saver;
    /// Empty for the selected device.
    QString m_address;
    workflows::DeviceProbe m_probe{m_app.devices};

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
