#include "ui/desktop/devices/device_dialog.h"

#include "device/station/address.h"
#include "ui/desktop/common/form_dialog.h"

#include <QComboBox>
#include <QLineEdit>

using namespace Qt::StringLiterals;

namespace sphygma::ui {

void DeviceDialog::ask(QWidget& parent, const Request& request, const std::function<void(const QString&)>& chosen)
{
    using device::Ability;
    auto* dialog = new FormDialog(
        parent, tr("Another device"),
        tr("Choose its kind and its port. Options go after the address, as in suntech:/dev/ttyUSB0,serial=A17."),
        tr("Choose"));
    // Each kind has the pattern of its address.
    auto* kind = new QComboBox;
    kind->setObjectName("deviceKind");
    kind->addItem(tr("A controller or a box with Sphygma's protocol"), u"sphygma:PORT"_s);
    for (const device::Driver& driver : device::drivers())
        if (!request.need || driver.can(*request.need))
            kind->addItem(QString::fromUtf8(driver.products), QString::fromUtf8(driver.name) + u":PORT"_s);
    if (request.need.value_or(Ability::Cuff) == Ability::Cuff)
        kind->addItem(tr("A pressure sensor that prints numbers"), u"text:PORT,rate=200"_s);
    if (request.need != Ability::Service) kind->addItem(tr("A recording, played"), u"replay:recording.csv"_s);
    kind->addItem(tr("The simulator"), u"sim:systolic=150,diastolic=95"_s);
    kind->setCurrentIndex(
        std::max(0, kind->findData(request.address.section(u':', 0, 0) + u':', Qt::UserRole, Qt::MatchStartsWith)));
    dialog->add(tr("Kind"), kind);

    auto* port = new QComboBox;
    port->setObjectName("devicePort");
    port->setEditable(true);
    for (const device::Port& each : request.ports)
        port->addItem(QString::fromStdString(each.path));
    if (request.ports.empty()) port->setEditText(u"/dev/ttyUSB0"_s);
    dialog->add(tr("Port"), port);

    auto* address = dialog->addLine("deviceAddress", tr("Address"));
    const auto compose = [kind, port, address] {
        QString pattern = kind->currentData().toString();
        port->setEnabled(pattern.contains(u"PORT"));
        address->setText(pattern.replace(u"PORT"_s, port->currentText().trimmed()));
    };
    compose();
    if (!request.address.isEmpty()) address->setText(request.address);
    QObject::connect(kind, &QComboBox::currentIndexChanged, dialog, compose);
    QObject::connect(port, &QComboBox::editTextChanged, dialog, compose);

    dialog->openFor([address, need = request.need, chosen] {
        const device::Address parsed = records::must(device::parseAddress(address->text().toStdString()));
        if (need) records::must(checkCan(parsed, *need));
        chosen(address->text().trimmed());
    });
}

} // namespace sphygma::ui
