#include "ui/desktop/settings/settings_page.h"

#include "ui/desktop/settings/clinic_settings_view.h"
#include "ui/desktop/settings/device_settings_view.h"
#include "ui/desktop/settings/interface_settings_view.h"
#include "ui/desktop/settings/outbox_card.h"

namespace sphygma::ui {

SettingsPage::SettingsPage(workflows::AppContext& app, LocalSettings& settings, workflows::OutboxService& outbox)
    : Page({tr("Settin&gs"), tr("Settings"), QStringLiteral("settings"), QStringLiteral("guide/administration.md")})
{
    setContent(m_tabs);
    m_tabs->addTab("clinicTab", tr("C&linic"), {{new ClinicSettingsView(app, settings), 1}});
    m_tabs->addTab("deviceTab", tr("&Device"), {{new DeviceSettingsView(app, settings), 1}});
    m_tabs->addTab("interfacesTab", tr("&Interfaces"),
                   {{new InterfaceSettingsView(app, settings), 2}, {new OutboxCard(app, outbox), 3}});
}

void SettingsPage::showOutbox()
{
    emit showRequested();
    m_tabs->setCurrentTab(2);
}

} // namespace sphygma::ui
