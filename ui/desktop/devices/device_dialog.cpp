#include "ui/desktop/devices/device_dialog.h"

#include "device/worker/device_address.h"
#include "ui/desktop/common/form_dialog.h"

#include <QComboBox>
#include <QLineEdit>

using namespace Qt::StringLiterals;

namespace sphygma::ui {

void DeviceDialog::ask(QWidget& parent, const Request& request, const std::function<void(const QString&)>& chosen)
{
    using device::Capability;
    auto* dialog = new FormDialog(
        parent, tr("Other device"),
        tr("Select the device type and port. Options follow the address, for example suntech:/dev/ttyUSB0,serial=A17."),
        //: Button that confirms the choice of a device.
        tr("Select"));
    // The item data of each device type is a template for its address.
    auto* kind = new QComboBox;
    kind->setObjectName("deviceKind");
    kind->addItem(tr("Controller or acquisition unit (Sphygma protocol)"), u"sphygma:PORT"_s);
    for (const device::Driver& driver : device::drivers())
        if (!request.requiredCapability || driver.hasCapability(*request.requiredCapability))
            kind->addItem(QString::fromUtf8(driver.products), QString::fromUtf8(driver.name) + u":PORT"_s);
    if (request.requiredCapability.value_or(Capability::Cuff) == Capability::Cuff)
        kind->addItem(tr("Pressure sensor with text output"), u"text:PORT,rate=200"_s);
    if (request.requiredCapability != Capability::Service)
        kind->addItem(tr("Playback of a recording"), u"replay:recording.csv"_s);
    kind->addItem(tr("Simulator"), u"sim:systolic=150,diastolic=95"_s);
    kind->setCurrentIndex(
        std::max(0, kind->findData(request.address.section(u':', 0, 0) + u':', Qt::UserRole, Qt::MatchStartsWith)));
    //: Label: the type of device.
    dialog->addRow(tr("Type"), kind);

    auto* port = new QComboBox;
    port->setObjectName("devicePort");
    port->setEditable(true);
    for (const device::PortInfo& each : request.ports)
        port->addItem(QString::fromStdString(each.path));
    if (request.ports.empty()) port->setEditText(u"/dev/ttyUSB0"_s);
    //: Label: the serial port.
    dialog->addRow(tr("Port"), port);

    //: Label: the device address, such as suntech:/dev/ttyUSB0.
    auto* address = dialog->addLineEdit("deviceAddress", tr("Address"));
    const auto compose = [kind, port, address] {
        QString pattern = kind->currentData().toString();
        port->setEnabled(pattern.contains(u"PORT"));
        address->setText(pattern.replace(u"PORT"_s, port->currentText().trimmed()));
    };
    compose();
    if (!request.address.isEmpty()) address->setText(request.address);
    QObject::connect(kind, &QComboBox::currentIndexChanged, dialog, compose);
    QObject::connect(port, &QComboBox::editTextChanged, dialog, compose);

    dialog->openWithAction([address, need = request.requiredCapability, chosen] {
        const device::DeviceAddress parsed = records::unwrap(device::parseAddress(address->text().toStdString()));
        if (need) records::unwrap(requireCapability(parsed, *need));
        chosen(address->text().trimmed());
    });
}

} // namespace sphygma::ui
