#include "ui/desktop/measurement/device_panel.h"

#include "ui/desktop/widgets/widgets.h"
#include "ui/presentation/text/wording.h"

#include <QCheckBox>
#include <QFormLayout>

using namespace Qt::StringLiterals;

namespace sphygma::ui {

DevicePanel::DevicePanel(JobPool& pool)
    : m_device(new DeviceChoice(
          pool,
          {{tr("None"), u""_s}, {tr("Simulated shell cuff"), u"sim:"_s}, {tr("Simulated air cuff"), u"sim:cuff=air"_s}},
          device::Ability::Cuff)),
      m_mode(new QComboBox),
      m_child(new QCheckBox),
      m_standing(makeLabel("raised"))
{
    m_device->setObjectName("device");
    connect(m_device, &DeviceChoice::addressChosen, this, &DevicePanel::addressChosen);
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
    m_standing->setObjectName("standing");
    m_standing->setWordWrap(true);
    form.addRow(m_standing);
}

void DevicePanel::showAddress(const QString& address)
{
    m_device->showAddress(address);
}

void DevicePanel::showDevice(const device::DeviceInfo* info, std::span<const service::Standing> devices)
{
    m_mode->setEnabled(info == nullptr || !info->readsItself);
    const service::Standing standing = info != nullptr ? standingOf(devices, info->identity) : service::Standing();
    m_standing->setText(Wording::of(standing.blocked ? service::blockedError().message : service::overdueWarning()));
    m_standing->setVisible(standing.blocked || standing.overdue);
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

} // namespace sphygma::ui
