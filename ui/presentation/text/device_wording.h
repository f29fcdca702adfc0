#pragma once

#include "device/drivers/driver.h"
#include "device/station/station.h"

#include <QCoreApplication>

namespace sphygma::ui {

/// What a device is doing, in the user's language.
class DeviceWording {
    Q_DECLARE_TR_FUNCTIONS(sphygma::ui::DeviceWording)

public:
    /// During a task: its phase, or what someone who pumps by hand should do.
    static QString activityOf(const device::Snapshot& snapshot);
    /// Whether the device is there, and what it is.
    static QString stateOf(const device::Snapshot& snapshot);
    /// What a kind of device can do, before it is connected.
    static QString abilitiesOf(const device::Address& address);
    /// The outcome of a connection test, with what has come in the `recent` seconds.
    static QString connectionOf(const device::Snapshot& snapshot, const Recording& recent);

private:
    static QString abilityName(device::Ability ability);
    static QString of(device::Advice advice);
};

} // namespace sphygma::ui
