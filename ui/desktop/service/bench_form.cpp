#include "ui/desktop/service/bench_form.h"

#include "ui/desktop/devices/device_choice.h"
#include "ui/desktop/widgets/widgets.h"
#include "ui/presentation/text/service_wording.h"

#include <QCheckBox>
#include <QFormLayout>
#include <QLineEdit>

using namespace Qt::StringLiterals;

namespace sphygma::ui {

BenchForm::BenchForm(JobPool& pool, const workflows::ServiceCheck& bench)
    : m_bench(bench),
      m_device(new DeviceChoice(pool,
                                {{tr("The Measure page's device"), u""_s},
                                 {tr("Simulated and sound, fast"), u"sim:speed=20"_s},
                                 {tr("Simulated, 3 % off, fast"), u"sim:gain=1.03,speed=20"_s},
                                 {tr("Simulated with a leak, fast"), u"sim:leak=9,speed=20"_s}},
                                device::Ability::Service)),
      m_test(new Choice<service::Test>("serviceTest", &ServiceWording::of, tr("All six"))),
      m_reference(new DeviceChoice(pool, {{tr("Typed in"), u""_s}}, device::Ability::Cuff)),
      m_instrument(new QLineEdit),
      m_adjust(new QCheckBox(tr("Ad&just zero and span, and test again")))
{
    m_device->setObjectName("serviceDevice");
    m_reference->setObjectName("serviceReference");
    m_instrument->setObjectName("instrument");
    m_instrument->setPlaceholderText(tr("Model, number, certificate"));
    m_adjust->setObjectName("adjust");
    QFormLayout& form = makeFormCard(*this);
    addField(form, tr("&Device"), m_device);
    addField(form, tr("T&ests"), m_test);
    addField(form, tr("Re&ference"), m_reference);
    addField(form, tr("&Instrument"), m_instrument);
    form.addRow(m_adjust);

    connect(m_device, &DeviceChoice::addressChosen, this, [this](const QString& address) {
        m_address = address;
        follow();
    });
    connect(m_reference, &DeviceChoice::addressChosen, this, [this](const QString& address) {
        m_referenceAddress = address;
        follow();
    });
    connect(m_test, &QComboBox::currentIndexChanged, this, &BenchForm::follow);
}

void BenchForm::showEvent(QShowEvent* /*event*/)
{
    follow();
}

void BenchForm::follow()
{
    const bool compares = m_test->chosen().value_or(service::Test::Static) == service::Test::Static;
    const bool real = m_bench.isReal(m_address);
    m_device->showAddress(m_address);
    m_reference->renameFirst(real ? tr("Typed in") : tr("The simulator's true pressure"));
    m_reference->showAddress(real ? m_referenceAddress : QString());
    m_reference->setEnabled(compares && real);
    m_adjust->setEnabled(compares);
}

workflows::ServiceCheckPlan BenchForm::plan() const
{
    const auto all = allOf<service::Test>();
    const auto one = m_test->chosen();
    return {m_address, m_reference->isEnabled() ? m_referenceAddress : QString(), m_instrument->text(),
            one ? std::vector{*one} : std::vector(all.begin(), all.end()),
            m_adjust->isEnabled() && m_adjust->isChecked()};
}

} // namespace sphygma::ui
