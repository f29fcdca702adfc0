#include "device/link/ports.h"

#include <QSerialPortInfo>

#include <algorithm>

namespace sphygma::device {

std::vector<Port> listPorts()
{
    std::vector<Port> ports;
    for (const QSerialPortInfo& info : QSerialPortInfo::availablePorts())
        ports.push_back({info.systemLocation().toStdString(), info.description().toStdString(),
                         info.manufacturer().toStdString(), info.serialNumber().toStdString(),
                         info.hasVendorIdentifier() ? std::optional(info.vendorIdentifier()) : std::nullopt,
                         info.hasProductIdentifier() ? std::optional(info.productIdentifier()) : std::nullopt});
    std::ranges::sort(ports, {}, &Port::path);
    return ports;
}

} // namespace sphygma::device
