#pragma once

#include "device/worker/device_address.h"

#include <QWidget>

namespace sphygma::ui {

/// A form with one field for each option of a kind of device. The fields come from the parser of addresses, so the form
/// offers exactly the options that the device accepts.
class DeviceOptionsForm : public QWidget {
    Q_OBJECT

public:
    /// Fills the fields with the options that `address` has.
    explicit DeviceOptionsForm(const device::AddressParts& address);

    /// Returns the options that differ from their defaults.
    device::OptionParser::Values values() const;
    QWidget& lastField() const { return *m_fields.back().second; }

private:
    std::vector<std::pair<device::OptionSpec, QWidget*>> m_fields;
};

} // namespace sphygma::ui
