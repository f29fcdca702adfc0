#include "ui/measure/device_panel.h"

#include "ui/look/widgets.h"
#include "ui/look/wording.h"

#include <QAbstractItemView>
#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QInputDialog>
#include <QTimer>

namespace sphygma::ui {

DevicePanel::DevicePanel(JobPool& pool)
    : m_device(new QComboBox), m_mode(new QComboBox), m_child(new QCheckBox), m_search(pool)
{
    m_device->setObjectName("device");
    connect(m_device, &QComboBox::activated, this, [this](int index) {
        const QVariant address = m_device->itemData(index);
        if (address.isValid())
            emit addressChosen(address.toString());
        else
            askForAddress();
    });
    m_mode->setObjectName("mode");
    m_mode->addItem(tr("Up and down"), static_cast<int>(device::Mode::Full));
    m_mode->addItem(tr("Quick: up only"), static_cast<int>(device::Mode::Quick));
    m_mode->addItem(tr("Down only"), static_cast<int>(device::Mode::DeflationOnly));
    m_child->setObjectName("child");
    m_child->setText(tr("Chi&ld: at most %1 mmHg").arg(Wording::number(device::ceilingFor(device::AgeGroup::Child))));

    QFormLayout& form = makeFormCard(*this);
    addField(form, tr("&Device"), m_device);
    addField(form, tr("Mod&e"), m_mode);
    form.addRow(m_child);
    fillList();

    auto* timer = new QTimer(this);
    connect(timer, &QTimer::timeout, this, &DevicePanel::lookForPorts);
    timer->start(std::chrono::seconds(2));
    lookForPorts();
}

void DevicePanel::showAddress(const QString& address)
{
    m_address = address;
    fillList();
}

void DevicePanel::setAgeGroup(device::AgeGroup age)
{
    m_child->setChecked(age == device::AgeGroup::Child);
}

device::ReadingPlan DevicePanel::plan() const
{
    return {static_cast<device::Mode>(m_mode->currentData().toInt()),
            m_child->isChecked() ? device::AgeGroup::Child : device::AgeGroup::Adult,
            {}};
}

void DevicePanel::lookForPorts()
{
    using Ports = std::vector<device::Port>;
    if (m_search.busy()) return;
    m_search.start<Ports>([](const JobContext&) { return device::listPorts(); },
                          [this](Result<Ports> ports) {
                              // An open list must not shift under the pointer.
                              if (!ports || *ports == m_ports || m_device->view()->isVisible()) return;
                              m_ports = std::move(*ports);
                              fillList();
                          });
}

void DevicePanel::fillList()
{
    m_device->clear();
    m_device->addItem(tr("None"), QStringLiteral(""));
    m_device->addItem(tr("Simulated shell cuff"), QStringLiteral("sim:"));
    m_device->addItem(tr("Simulated air cuff"), QStringLiteral("sim:cuff=air"));
    for (const device::Port& port : m_ports) {
        const QString path = QString::fromStdString(port.path);
        m_device->addItem((path + u' ' + QString::fromStdString(port.description)).trimmed(),
                          QStringLiteral("sphygma:") + path);
    }
    if (!m_address.isEmpty() && m_device->findData(m_address) < 0) m_device->addItem(m_address, m_address);
    m_device->addItem(tr("Another…"));
    m_device->setCurrentIndex(m_address.isEmpty() ? 0 : m_device->findData(m_address));
}

void DevicePanel::askForAddress()
{
    fillList();
    auto* dialog = new QInputDialog(this);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(tr("Another device"));
    dialog->setLabelText(tr("Name the device in one of these ways:\n\n"
                            "A cuff controller:  %1\nA sensor that prints numbers, with a hand pump:  %2\n"
                            "A recording, played:  %3\nThe simulator:  %4\n")
                             .arg(QStringLiteral("sphygma:/dev/ttyACM0"), QStringLiteral("text:/dev/ttyUSB0,rate=200"),
                                  QStringLiteral("replay:recording.csv"),
                                  QStringLiteral("sim:systolic=150,diastolic=95")));
    dialog->setTextValue(m_address);
    connect(dialog, &QInputDialog::textValueSelected, this, &DevicePanel::addressChosen);
    dialog->open();
}

} // namespace sphygma::ui
