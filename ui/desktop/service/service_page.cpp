#include "ui/desktop/service/service_page.h"

#include "ui/desktop/service/profile_view.h"
#include "ui/desktop/service/register_view.h"
#include "ui/desktop/service/tests_view.h"
#include "ui/presentation/text/device_wording.h"

namespace sphygma::ui {

ServicePage::ServicePage(JobPool& pool, Desk& desk, const LiveDevice& measuring)
    : m_bench(pool, desk, measuring),
      m_tests(new TestsView(pool, desk, m_bench)),
      m_profiles(new ProfileView(pool, desk))
{
    auto* equipment = new RegisterView(pool, desk);
    addTab("testsTab", tr("&Checks"), {{m_tests, 1}});
    addTab("registerTab", tr("E&quipment"), {{equipment, 1}});
    addTab("profileTab", tr("&Profiles"), {{m_profiles, 1}});
    setFocusProxy(m_tests);

    connect(m_tests, &TestsView::recordRequested, this, [this, equipment] {
        equipment->showEquipment(m_bench.serial());
        showTab(1);
    });
    connect(&m_bench, &Bench::updated, this, &ServicePage::changed);
    connect(this, &Tabs::tabChanged, this, &ServicePage::changed);
}

ServicePage::~ServicePage()
{
    // It uses the bench, which would go before it.
    delete m_tests;
}

Origin ServicePage::origin() const
{
    return m_tests->isVisible() ? m_bench.origin() : Origin::Recorded;
}

QString ServicePage::activity() const
{
    return m_bench.running() && !m_tests->isVisible()
               ? tr("The service tests are running. %1").arg(DeviceWording::activityOf(m_bench.snapshot()))
               : QString();
}

} // namespace sphygma::ui
