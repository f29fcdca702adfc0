#include "ui/desktop/service/service_page.h"

#include "ui/desktop/service/profile_view.h"
#include "ui/desktop/service/register_view.h"
#include "ui/desktop/service/tests_view.h"
#include "ui/desktop/widgets/tabs.h"
#include "ui/presentation/text/device_wording.h"

namespace sphygma::ui {

ServicePage::ServicePage(workflows::AppContext& app)
    : Page({tr("Ser&vice"), tr("Service"), QStringLiteral("service")}),
      m_check(app),
      m_tests(new TestsView(app, m_check))
{
    auto* tabs = new Tabs;
    setContent(tabs);
    auto* equipment = new RegisterView(app);
    tabs->addTab("testsTab", tr("&Checks"), {{m_tests, 1}});
    tabs->addTab("registerTab", tr("E&quipment"), {{equipment, 1}});
    tabs->addTab("profileTab", tr("&Profiles"), {{new ProfileView(app), 1}});
    tabs->setFocusProxy(m_tests);

    connect(m_tests, &TestsView::recordRequested, this, [this, tabs, equipment] {
        equipment->showEquipment(m_check.serial());
        tabs->showTab(1);
    });
    connect(&m_check, &workflows::ServiceCheck::updated, this, &ServicePage::changed);
    connect(&m_check, &workflows::ServiceCheck::saveFailed, this,
            [&app](const Error& error) { app.notifications.post(error); });
    connect(tabs, &Tabs::tabChanged, this, &ServicePage::changed);
}

ServicePage::~ServicePage()
{
    // The view uses the workflow, which as a member would be destroyed before it.
    delete m_tests;
}

Heading ServicePage::heading() const
{
    return {{}, {}, showsActivity() ? m_check.origin() : Origin::Recorded};
}

Page::Activity ServicePage::activity() const
{
    if (!m_check.running()) return {};
    return {tr("The service tests are running. %1").arg(DeviceWording::activityOf(m_check.snapshot())), {}};
}

bool ServicePage::showsActivity() const
{
    return m_tests->isVisibleTo(this);
}

QStringList ServicePage::lossesOnClosing() const
{
    if (m_check.running()) return {tr("The service tests end, and what they have found so far is lost.")};
    if (m_check.storing() == workflows::ServiceCheck::Storing::Refused)
        return {tr("A service check could not be saved, and will be lost.")};
    return {};
}

} // namespace sphygma::ui
