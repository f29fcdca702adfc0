#pragma once

#include "device/drivers/driver.h"
#include "device/link/ports.h"

#include <QCoreApplication>

class QWidget;

namespace sphygma::ui {

/// A dialog for selecting a device by its type and port, or by its full address.
class DeviceDialog {
    Q_DECLARE_TR_FUNCTIONS(sphygma::ui::DeviceDialog)

public:
    /// The initial address, the available ports and the capability that the device must have.
    struct Request {
        QString address;
        std::vector<device::PortInfo> ports;
        /// If set, only device types with this capability are offered and accepted.
        std::optional<device::Capability> requiredCapability;
    };

    static void ask(QWidget& parent, const Request& request, const std::function<void(const QString&)>& chosen);
};

} // namespace sphygma::ui
