#include "ui/desktop/measurement/device_panel.h"

#include "ui/desktop/widgets/widgets.h"
#include "ui/presentation/text/formatter.h"

#include <QCheckBox>
#include <QFormLayout>

using namespace Qt::StringLiterals;

namespace sphygma::ui {

DevicePanel::DevicePanel(JobPool& pool)
    : m_device(new DeviceComboBox(
          pool,
          //: No device is selected.
          {{tr("None"), u""_s}, {tr("Simulated shell cuff"), u"sim:"_s}, {tr("Simulated air cuff"), u"sim:cuff=air"_s}},
          device::Capability::Cuff)),
      m_mode(new QComboBox),
      m_child(new QCheckBox),
      m_serviceWarning(makeLabel("raised"))
{
    m_device->setObjectName("device");
    connect(m_device, &DeviceComboBox::addressSelected, this, &DevicePanel::addressChosen);
    m_mode->setObjectName("mode");
    //: Measurement mode, which measures during both inflation and deflation.
    m_mode->addItem(tr("Standard"), static_cast<int>(device::MeasurementMode::Full));
    //: Measurement mode.
    m_mode->addItem(tr("Quick: inflation only"), static_cast<int>(device::MeasurementMode::Quick));
    //: Measurement mode.
    m_mode->addItem(tr("Deflation only"), static_cast<int>(device::MeasurementMode::DeflationOnly));
    m_child->setObjectName("child");
    //: %1 is the highest cuff pressure.
    m_child->setText(
        tr("Chi&ld: max. %1 mmHg").arg(Formatter::number(device::cuffPressureLimit(device::AgeGroup::Child))));

    QFormLayout& form = makeFormCard(*this);
    addField(form, tr("&Device"), m_device);
    addField(form, tr("Mod&e"), m_mode);
    form.addRow(m_child);
    m_serviceWarning->setObjectName("standing");
    m_serviceWarning->setWordWrap(true);
    m_serviceWarning->setParent(this);
    m_serviceWarning->hide();
}

void DevicePanel::showAddress(const QString& address)
{
    m_device->setAddress(address);
}

void DevicePanel::showDevice(const device::DeviceInfo* info, std::span<const service::ServiceStatus> devices)
{
    m_mode->setEnabled(info == nullptr || !info->isNibpModule);
    const service::ServiceStatus status =
        info != nullptr ? findServiceStatus(devices, info->identity) : service::ServiceStatus();
    m_serviceWarning->setText(
        Formatter::formatMessage(status.blocked ? service::blockedError().message : service::overdueWarning()));
    m_serviceWarning->setVisible(status.blocked || status.overdue);
}

void DevicePanel::setAgeGroup(device::AgeGroup age)
{
    m_child->setChecked(age == device::AgeGroup::Child);
}

device::MeasurementPlan DevicePanel::plan() const
{
    return {static_cast<device::MeasurementMode>(m_mode->currentData().toInt()),
            m_child->isChecked() ? device::AgeGroup::Child : device::AgeGroup::Adult,
            {}};
}

} // namespace sphygma::ui
