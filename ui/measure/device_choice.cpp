#include "ui/measure/device_choice.h"

#include "ui/shell/settings.h"

#include <QAbstractItemView>
#include <QInputDialog>
#include <QTimer>

namespace sphygma::ui {

DeviceChoice::DeviceChoice(JobPool& pool, std::vector<Offer> offers) : m_offers(std::move(offers)), m_search(pool)
{
    connect(this, &QComboBox::activated, this, [this](int index) {
        const QVariant address = itemData(index);
        if (address.isValid())
            emit addressChosen(address.toString());
        else
            askForAddress();
    });
    fillList();

    auto* timer = new QTimer(this);
    connect(timer, &QTimer::timeout, this, &DeviceChoice::lookForPorts);
    timer->start(std::chrono::seconds(2));
    lookForPorts();
}

void DeviceChoice::showAddress(const QString& address)
{
    m_address = address;
    fillList();
}

void DeviceChoice::lookForPorts()
{
    using Ports = std::vector<device::Port>;
    if (m_search.busy()) return;
    m_search.start<Ports>([](const JobContext&) { return device::listPorts(); },
                          [this](Result<Ports> ports) {
                              // An open list must not shift under the pointer.
                              if (!ports || *ports == m_ports || view()->isVisible()) return;
                              m_ports = std::move(*ports);
                              fillList();
                          });
}

void DeviceChoice::fillList()
{
    clear();
    for (const Offer& offer : m_offers)
        addItem(offer.name, offer.address);
    for (const device::Port& port : m_ports) {
        const QString path = QString::fromStdString(port.path);
        addItem((path + u' ' + QString::fromStdString(port.description)).trimmed(), QStringLiteral("sphygma:") + path);
    }
    if (!m_address.isEmpty() && findData(m_address) < 0) addItem(m_address, m_address);
    addItem(tr("Another…"));
    setCurrentIndex(m_address.isEmpty() ? 0 : findData(m_address));
}

void DeviceChoice::askForAddress()
{
    fillList();
    auto* dialog = new QInputDialog(this);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(tr("Another device"));
    dialog->setLabelText(
        tr("Name the device in one of these ways:\n\n"
           "A cuff controller or an ECG/pulse box:  %1\nA sensor that prints numbers, with a hand pump:  %2\n"
           "A recording, played:  %3\nThe simulator:  %4\n")
            .arg(QStringLiteral("sphygma:/dev/ttyACM0"), QStringLiteral("text:/dev/ttyUSB0,rate=200"),
                 QStringLiteral("replay:recording.csv"), QStringLiteral("sim:systolic=150,diastolic=95")));
    dialog->setTextValue(m_address);
    connect(dialog, &QInputDialog::textValueSelected, this, &DeviceChoice::addressChosen);
    dialog->open();
}

BoxChoice::BoxChoice(JobPool& pool, Settings& settings)
    : DeviceChoice(pool, {{tr("The Measure page's device"), u""_qs}, {tr("Simulated box"), u"sim:"_qs}}),
      m_settings(settings)
{
    setObjectName("box");
    setAccessibleName(tr("ECG/pulse box"));
    connect(this, &DeviceChoice::addressChosen, this, [this](const QString& address) {
        m_settings.setBox(address.trimmed());
        showAddress(m_settings.box());
    });
}

void BoxChoice::showEvent(QShowEvent* event)
{
    showAddress(m_settings.box());
    DeviceChoice::showEvent(event);
}

} // namespace sphygma::ui
