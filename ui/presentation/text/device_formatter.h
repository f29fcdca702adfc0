#pragma once

#include "device/drivers/driver.h"
#include "device/worker/device_worker.h"

#include <QCoreApplication>

namespace sphygma::ui {

/// Formats the status and capabilities of a device as translated text.
class DeviceFormatter {
    Q_DECLARE_TR_FUNCTIONS(sphygma::ui::DeviceFormatter)

public:
    /// Describes the phase of the running task, or gives the next instruction to a user who inflates the cuff by hand.
    static QString describeActivity(const device::DeviceSnapshot& snapshot);
    /// Describes whether a device is connected and what kind of device it is.
    static QString describeStatus(const device::DeviceSnapshot& snapshot);
    /// Describes the capabilities of a type of device before it is connected.
    static QString describeCapabilities(const device::DeviceAddress& address);
    /// Describes the result of a connection test, with the latest values in the `recent` recording.
    static QString describeConnectionTest(const device::DeviceSnapshot& snapshot, const Recording& recent);

private:
    static QString capabilityName(device::Capability ability);
    static QString instructionText(device::InflationPrompt advice);
};

} // namespace sphygma::ui
