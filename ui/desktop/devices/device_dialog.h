#pragma once

#include "device/link/ports.h"
#include "device/worker/device_address.h"
#include "ui/desktop/common/form_dialog.h"

class QScrollArea;

namespace sphygma::ui {

/// Lets the user choose a kind of device by name, with its port or file and a form for its options.
class DeviceDialog : public FormDialog {
    Q_OBJECT

public:
    struct Request {
        /// The dialog starts with this device's kind, port and options.
        QString address;
        std::vector<device::PortInfo> ports;
        /// Only the kinds of device that have this capability are offered.
        std::optional<device::Capability> need;
    };

    /// Opens the dialog and returns at once. `chosen` receives the address once it is valid.
    static void ask(QWidget& parent, const Request& request, const std::function<void(const QString&)>& chosen);

private:
    DeviceDialog(QWidget& parent, const Request& request);

    void addKindField(std::optional<device::Capability> need);
    void addPortField(const std::vector<device::PortInfo>& ports);
    void addFileField();
    void updateFields();
    std::string selectedKind() const;
    std::string enteredAddress() const;

    device::AddressParts m_initial;
    QComboBox* m_kind;
    QComboBox* m_port;
    QLineEdit* m_file;
    QScrollArea* m_options;
};

} // namespace sphygma::ui
