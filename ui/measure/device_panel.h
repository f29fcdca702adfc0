#pragma once

#include "device/control/plan.h"
#include "device/link/ports.h"
#include "ui/shell/job_slot.h"

#include <QFrame>

class QCheckBox;
class QComboBox;

namespace sphygma::ui {

/// Which device to measure with, and how. The list follows the ports as they are plugged and unplugged.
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
    void lookForPorts();
    void fillList();
    void askForAddress();

    QComboBox* m_device;
    QComboBox* m_mode;
    QCheckBox* m_child;
    JobSlot m_search;
    std::vector<device::Port> m_ports;
    QString m_address;
};

} // namespace sphygma::ui
