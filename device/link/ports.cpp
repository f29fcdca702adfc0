#include "device/link/ports.h"

#include <QSerialPortInfo>

#include <algorithm>

namespace sphygma::device {

std::vector<PortInfo> listPorts()
{
    std::vector<PortInfo> ports;
    for (const QSerialPortInfo& info : QSerialPortInfo::availablePorts())
        ports.push_back({info.systemLocation().toStdString(), info.description().toStdString(),
                         info.manufacturer().toStdString(), info.serialNumber().toStdString(),
                         info.hasVendorIdentifier() ? std::optional(info.vendorIdentifier()) : std::nullopt,
                         info.hasProductIdentifier() ? std::optional(info.productIdentifier()) : std::nullopt});
    std::ranges::sort(ports, {}, &PortInfo::path);
    return ports;
}

} // namespace sphygma::device
