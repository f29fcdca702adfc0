#pragma once

#include <QCoreApplication>

#include <string_view>

namespace sphygma::ui {

/// Gives devices and their options the names that the window shows in place of an address such as "sim:systolic=150".
class DeviceNames {
    Q_DECLARE_TR_FUNCTIONS(sphygma::ui::DeviceNames)

public:
    /// Names the device at an address, such as "SunTech Advantage (ttyUSB0)". `product` is the name that a USB device
    /// reports for itself, if that is known.
    static QString deviceName(const QString& address, const QString& product = {});
    /// `kind` is the part of an address before the colon.
    static QString kindName(std::string_view kind);
    static QString optionLabel(std::string_view key);
    /// Names one of the values of an option that is a choice.
    static QString choiceLabel(std::string_view choice);
};

} // namespace sphygma::ui
