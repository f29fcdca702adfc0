#pragma once

#include "device/control/plan.h"
#include "ui/measure/device_choice.h"

#include <QFrame>

class QCheckBox;

namespace sphygma::ui {

/// Which device to measure with, and how.
class DevicePanel : public QFrame {
    Q_OBJECT

public:
    explicit DevicePanel(JobPool& pool);

    void showAddress(const QString& address);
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
};

} // namespace sphygma::ui
