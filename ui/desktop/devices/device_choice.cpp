#include "ui/desktop/devices/device_choice.h"

#include "ui/desktop/common/local_settings.h"
#include "ui/desktop/devices/device_dialog.h"
#include "ui/desktop/widgets/widgets.h"

#include <QAbstractItemView>
#include <QTimer>

using namespace Qt::StringLiterals;

namespace sphygma::ui {

DeviceChoice::DeviceChoice(JobPool& pool, std::vector<Offer> offers, std::optional<device::Ability> need)
    : m_offers(std::move(offers)), m_need(need), m_search(pool)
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
}

void DeviceChoice::showEvent(QShowEvent* event)
{
    QComboBox::showEvent(event);
    lookForPorts();
}

void DeviceChoice::showAddress(const QString& address)
{
    m_address = address;
    fillList();
}

void DeviceChoice::renameFirst(const QString& name)
{
    m_offers.front().name = name;
    fillList();
}

void DeviceChoice::lookForPorts()
{
    using Ports = std::vector<device::Port>;
    if (!isVisible() || m_search.busy()) return;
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
    setToolTip(m_address.isEmpty() ? QString() : toolTipOf(m_address));
}

void DeviceChoice::askForAddress()
{
    fillList();
    DeviceDialog::ask(*this, {m_address, m_ports, m_need},
                      [this](const QString& address) { emit addressChosen(address); });
}

BoxChoice::BoxChoice(JobPool& pool, LocalSettings& settings)
    : DeviceChoice(pool, {{tr("The Measure page's device"), u""_s}, {tr("Simulated box"), u"sim:"_s}},
                   device::Ability::Transit),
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
