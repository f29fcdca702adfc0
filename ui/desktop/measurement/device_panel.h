#pragma once

#include "device/base/measurement_plan.h"
#include "ui/desktop/devices/device_combo_box.h"

#include <QFrame>

class QCheckBox;
class QLabel;

namespace sphygma::ui {

/// The form in which the user selects the measuring device, the measurement mode and the pressure limit for children.
class DevicePanel : public QFrame {
    Q_OBJECT

public:
    explicit DevicePanel(JobPool& pool);

    void showAddress(const QString& address);
    /// Enables only the options that the device supports, and warns if the equipment register lists it as blocked or
    /// overdue. `info` is null if there is no device.
    void showDevice(const device::DeviceInfo* info, std::span<const service::ServiceStatus> devices);
    void setAgeGroup(device::AgeGroup age);
    /// Returns the selected mode and age group. The plan has no cuff profile.
    device::MeasurementPlan plan() const;
    /// The warning about a blocked or overdue device. The page places it where it is seen even if this panel is hidden.
    QLabel& serviceWarning() { return *m_serviceWarning; }

signals:
    /// `address` is empty if no device is selected.
    void addressChosen(const QString& address);

private:
    DeviceComboBox* m_device;
    QComboBox* m_mode;
    QCheckBox* m_child;
    QLabel* m_serviceWarning;
};

} // namespace sphygma::ui
