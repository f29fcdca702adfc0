#pragma once

#include "app/workflows/devices/device_probe.h"
#include "app/workflows/session/app_context.h"

#include <QWidget>

class QLabel;
class QPushButton;

namespace sphygma::ui {

class DeviceComboBox;
class FigureView;
class LocalSettings;

/// The settings tab for selecting a device, testing its connection and capturing its raw data.
class DeviceSettingsView : public QWidget {
    Q_OBJECT

public:
    DeviceSettingsView(workflows::AppContext& app, LocalSettings& settings);

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    QWidget* makeControls();
    void selectAddress(const QString& address);
    void toggleTest();
    void toggleCapture();
    void updateControls();
    void updateLiveSignal();
    bool hasCapability(device::Capability ability) const;

    workflows::AppContext& m_app;
    LocalSettings& m_settings;
    /// The address of the device under test. Empty for the device that is selected on the Measure page.
    QString m_address;
    workflows::DeviceProbe m_probe{m_app.devices};

    DeviceComboBox* m_device;
    QLabel* m_capabilities;
    QLabel* m_state;
    QPushButton* m_test;
    QPushButton* m_capture;
    QPushButton* m_useForCuff;
    QPushButton* m_useAsAcquisitionUnit;
    QLabel* m_hint;
    FigureView* m_signal;
};

} // namespace sphygma::ui
