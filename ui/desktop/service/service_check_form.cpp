#include "ui/desktop/service/service_check_form.h"

#include "ui/desktop/devices/device_combo_box.h"
#include "ui/desktop/widgets/widgets.h"
#include "ui/presentation/text/service_formatter.h"

#include <QCheckBox>
#include <QFormLayout>
#include <QLineEdit>

using namespace Qt::StringLiterals;

namespace sphygma::ui {

ServiceCheckForm::ServiceCheckForm(JobPool& pool, const workflows::ServiceCheck& serviceCheck)
    : m_serviceCheck(serviceCheck),
      m_device(new DeviceComboBox(pool,
                                  {{tr("As on the Measure page"), u""_s},
                                   {tr("Simulator: no fault (fast)"), u"sim:speed=20"_s},
                                   {tr("Simulator: 3 % gain error (fast)"), u"sim:gain=1.03,speed=20"_s},
                                   {tr("Simulator: air leak (fast)"), u"sim:leak=9,speed=20"_s}},
                                  device::Capability::Service)),
      m_test(
          new EnumComboBox<service::ServiceTest>("serviceTest", &ServiceFormatter::displayName, tr("All six tests"))),
      //: The reference pressure is entered manually.
      m_reference(new DeviceComboBox(pool, {{tr("Manual entry"), u""_s}}, device::Capability::Cuff)),
      m_instrument(new QLineEdit),
      m_adjust(new QCheckBox(tr("Ad&just zero and span, then retest")))
{
    m_device->setObjectName("serviceDevice");
    m_reference->setObjectName("serviceReference");
    m_instrument->setObjectName("instrument");
    m_instrument->setPlaceholderText(tr("Model, number, certificate"));
    m_adjust->setObjectName("adjust");
    QFormLayout& form = makeFormCard(*this);
    addField(form, tr("&Device"), m_device);
    addField(form, tr("T&ests"), m_test);
    //: Label: the source of the reference pressure.
    addField(form, tr("Re&ference"), m_reference);
    //: Label: the reference manometer.
    addField(form, tr("&Instrument"), m_instrument);
    form.addRow(m_adjust);

    connect(m_device, &DeviceComboBox::addressSelected, this, [this](const QString& address) {
        m_address = address;
        updateFields();
    });
    connect(m_reference, &DeviceComboBox::addressSelected, this, [this](const QString& address) {
        m_referenceAddress = address;
        updateFields();
    });
    connect(m_test, &QComboBox::currentIndexChanged, this, &ServiceCheckForm::updateFields);
}

void ServiceCheckForm::showEvent(QShowEvent* /*event*/)
{
    updateFields();
}

void ServiceCheckForm::updateFields()
{
    const bool needsReference =
        m_test->selectedValue().value_or(service::ServiceTest::Static) == service::ServiceTest::Static;
    const bool real = m_serviceCheck.isPhysicalDevice(m_address);
    m_device->setAddress(m_address);
    m_reference->setFirstItemText(real ? tr("Manual entry") : tr("Simulator's true pressure"));
    m_reference->setAddress(real ? m_referenceAddress : QString());
    m_reference->setEnabled(needsReference && real);
    m_adjust->setEnabled(needsReference);
}

workflows::ServiceCheckPlan ServiceCheckForm::plan() const
{
    const auto all = enumValues<service::ServiceTest>();
    const auto one = m_test->selectedValue();
    return {m_address, m_reference->isEnabled() ? m_referenceAddress : QString(), m_instrument->text(),
            one ? std::vector{*one} : std::vector(all.begin(), all.end()),
            m_adjust->isEnabled() && m_adjust->isChecked()};
}

} // namespace sphygma::ui
