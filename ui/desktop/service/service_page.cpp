#include "ui/desktop/service/service_page.h"

#include "ui/desktop/service/equipment_register_view.h"
#include "ui/desktop/service/profile_fit_view.h"
#include "ui/desktop/service/service_tests_view.h"
#include "ui/desktop/widgets/tab_widget.h"
#include "ui/presentation/text/device_formatter.h"

namespace sphygma::ui {

ServicePage::ServicePage(workflows::AppContext& app)
    : Page({tr("Ser&vice"), tr("Service"), QStringLiteral("service"), QStringLiteral("guide/service.md")}),
      m_check(app),
      m_tests(new ServiceTestsView(app, m_check))
{
    auto* tabs = new TabWidget;
    setContent(tabs);
    auto* equipment = new EquipmentRegisterView(app);
    tabs->addTab("testsTab", tr("&Checks"), {{m_tests, 1}});
    tabs->addTab("registerTab", tr("E&quipment"), {{equipment, 1}});
    //: Tab: cuff profiles.
    tabs->addTab("profileTab", tr("&Profiles"), {{new ProfileFitView(app), 1}});
    tabs->setFocusProxy(m_tests);

    connect(m_tests, &ServiceTestsView::checkRecordRequested, this, [this, tabs, equipment] {
        equipment->showEquipment(m_check.serial());
        tabs->setCurrentTab(1);
    });
    connect(&m_check, &workflows::ServiceCheck::updated, this, &ServicePage::changed);
    connect(&m_check, &workflows::ServiceCheck::saveFailed, this,
            [&app](const Error& error) { app.notifications.post(error); });
    connect(tabs, &TabWidget::tabChanged, this, &ServicePage::changed);
}

ServicePage::~ServicePage()
{
    // The view uses `m_check`, which as a member would otherwise be destroyed before the child widgets.
    delete m_tests;
}

Heading ServicePage::heading() const
{
    return {{}, {}, showsActivity() ? m_check.origin() : Origin::Recorded};
}

Page::Activity ServicePage::activity() const
{
    if (!m_check.isRunning()) return {};
    //: %1 says what the device is doing.
    return {tr("The service tests are running. %1").arg(DeviceFormatter::describeActivity(m_check.snapshot())), {}};
}

bool ServicePage::showsActivity() const
{
    return m_tests->isVisibleTo(this);
}

QStringList ServicePage::closeWarnings() const
{
    if (m_check.isRunning()) return {tr("The service tests will stop, and their results so far will be lost.")};
    if (m_check.saveState() == workflows::ServiceCheck::SaveState::Failed && !m_check.isKeptOnDisk())
        return {tr("A service check could not be saved, and will be lost.")};
    return {};
}

} // namespace sphygma::ui
