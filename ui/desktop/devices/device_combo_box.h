#pragma once

#include "app/workflows/session/async_job_runner.h"
#include "device/drivers/driver.h"
#include "device/link/ports.h"

#include <QComboBox>

namespace sphygma::ui {

/// A combo box for selecting a device. It updates itself as serial ports are plugged in and unplugged.
class DeviceComboBox : public QComboBox {
    Q_OBJECT

public:
    /// A fixed entry of the list.
    struct Preset {
        QString name;
        QString address;
    };

    /// The `presets` are listed before the ports, and the first of them stands for the empty address. Other device
    /// types are offered only if they have the required capability.
    DeviceComboBox(JobPool& pool, std::vector<Preset> presets,
                   std::optional<device::Capability> requiredCapability = {});

    void setAddress(const QString& address);
    void setFirstItemText(const QString& name);

signals:
    void addressSelected(const QString& address);

protected:
    /// Ports are scanned only while the combo box is visible.
    void showEvent(QShowEvent* event) override;

private:
    void scanPorts();
    void populate();
    void openDeviceDialog();

    std::vector<Preset> m_presets;
    std::optional<device::Capability> m_requiredCapability;
    workflows::AsyncJobRunner m_scanJob;
    std::vector<device::PortInfo> m_ports;
    QString m_address;
};

class LocalSettings;

/// Selects the ECG/PPG acquisition unit. The selection is stored in the settings and shared by all pages.
class AcquisitionUnitComboBox : public DeviceComboBox {
    Q_OBJECT

public:
    AcquisitionUnitComboBox(JobPool& pool, LocalSettings& settings);

protected:
    void showEvent(QShowEvent* event) override;

private:
    LocalSettings& m_settings;
};

} // namespace sphygma::ui
