#include "ui/desktop/devices/device_combo_box.h"

#include "ui/desktop/common/local_settings.h"
#include "ui/desktop/devices/device_dialog.h"
#include "ui/desktop/widgets/widgets.h"
#include "ui/presentation/text/device_names.h"
#include "ui/presentation/text/formatter.h"

#include <QAbstractItemView>
#include <QTimer>

using namespace Qt::StringLiterals;

namespace sphygma::ui {

DeviceComboBox::DeviceComboBox(JobPool& pool, std::vector<Preset> presets,
                               std::optional<device::Capability> requiredCapability)
    : m_presets(std::move(presets)), m_requiredCapability(requiredCapability), m_scanJob(pool)
{
    connect(this, &QComboBox::activated, this, [this](int index) {
        const QVariant address = itemData(index);
        if (address.isValid())
            emit addressSelected(address.toString());
        else
            openDeviceDialog();
    });
    populate();

    auto* timer = new QTimer(this);
    connect(timer, &QTimer::timeout, this, &DeviceComboBox::scanPorts);
    timer->start(std::chrono::seconds(2));
}

void DeviceComboBox::showEvent(QShowEvent* event)
{
    QComboBox::showEvent(event);
    scanPorts();
}

void DeviceComboBox::setAddress(const QString& address)
{
    m_address = address;
    populate();
}

void DeviceComboBox::setFirstItemText(const QString& name)
{
    m_presets.front().name = name;
    populate();
}

void DeviceComboBox::scanPorts()
{
    using Ports = std::vector<device::PortInfo>;
    if (!isVisible() || m_scanJob.isBusy()) return;
    m_scanJob.start<Ports>([](const JobContext&) { return device::listPorts(); },
                           [this](Result<Ports> ports) {
                               // Do not change the items while the popup is open.
                               if (!ports || *ports == m_ports || view()->isVisible()) return;
                               m_ports = std::move(*ports);
                               populate();
                           });
}

void DeviceComboBox::populate()
{
    clear();
    for (const Preset& preset : m_presets)
        addItem(preset.name, preset.address);
    for (const device::PortInfo& port : m_ports) {
        const QString address = u"sphygma:"_s + QString::fromStdString(port.path);
        addItem(DeviceNames::deviceName(address, QString::fromStdString(port.description)), address);
    }
    if (!m_address.isEmpty() && findData(m_address) < 0) addItem(DeviceNames::deviceName(m_address), m_address);
    //: Last entry of the list of devices. It opens a dialog.
    addItem(tr("Other…"));
    setCurrentIndex(m_address.isEmpty() ? 0 : findData(m_address));
    setToolTip(m_address.isEmpty() ? QString() : toPlainToolTip(Formatter::formatTechnicalDetails({m_address})));
}

void DeviceComboBox::openDeviceDialog()
{
    populate();
    DeviceDialog::ask(*this, {m_address, m_ports, m_requiredCapability},
                      [this](const QString& address) { emit addressSelected(address); });
}

AcquisitionUnitComboBox::AcquisitionUnitComboBox(JobPool& pool, LocalSettings& settings)
    : DeviceComboBox(pool, {{tr("As on the Measure page"), u""_s}, {tr("Simulated acquisition unit"), u"sim:"_s}},
                     device::Capability::PulseArrival),
      m_settings(settings)
{
    setObjectName("box");
    setAccessibleName(tr("ECG/PPG acquisition unit"));
    connect(this, &DeviceComboBox::addressSelected, this, [this](const QString& address) {
        m_settings.setAcquisitionUnit(address.trimmed());
        setAddress(m_settings.acquisitionUnit());
    });
}

void AcquisitionUnitComboBox::showEvent(QShowEvent* event)
{
    setAddress(m_settings.acquisitionUnit());
    DeviceComboBox::showEvent(event);
}

} // namespace sphygma::ui
