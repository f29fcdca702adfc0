#pragma once

#include "device/base/plan.h"
#include "ui/desktop/devices/device_choice.h"

#include <QFrame>

class QCheckBox;
class QLabel;

namespace sphygma::ui {

/// Which device to measure with, and how.
class DevicePanel : public QFrame {
    Q_OBJECT

public:
    explicit DevicePanel(JobPool& pool);

    void showAddress(const QString& address);
    /// Offers only what it can do, and says what the register has against it. Null for none.
    void showDevice(const device::DeviceInfo* info, std::span<const service::Standing> devices);
    void setAgeGroup(device::AgeGroup age);
    /// Without a profile.
    device::ReadingPlan plan() const;

signals:
    /// Empty for none.
    void addressChosen(const QString& address);

private:
    DeviceChoice* m_device;
    QComboBox* m_mode;
    QCheckBox* m_child;
    QLabel* m_standing;
};

} // namespace sphygma::ui
