#pragma once

#include "device/drivers/driver.h"
#include "device/link/ports.h"

#include <QCoreApplication>

class QWidget;

namespace sphygma::ui {

/// Asks for a device by its kind and port, or by its whole address.
class DeviceDialog {
    Q_DECLARE_TR_FUNCTIONS(sphygma::ui::DeviceDialog)

public:
    struct Request {
        QString address;
        std::vector<device::Port> ports;
        /// Only kinds that have it are offered, and accepted.
        std::optional<device::Ability> need;
    };

    static void ask(QWidget& parent, const Request& request, const std::function<void(const QString&)>& chosen);
};

} // namespace sphygma::ui
