#include "ui/desktop/settings/settings_page.h"

#include "ui/desktop/settings/clinic_view.h"
#include "ui/desktop/settings/interfaces_view.h"
#include "ui/desktop/settings/outbox_card.h"

namespace sphygma::ui {

SettingsPage::SettingsPage(JobPool& pool, Desk& desk, LocalSettings& settings, const LiveDevice& measuring,
                           Postman& postman)
    : m_device(new DeviceView(pool, desk, settings, measuring))
{
    addTab("clinicTab", tr("C&linic"), {{new ClinicView(desk, settings), 1}});
    addTab("deviceTab", tr("&Device"), {{m_device, 1}});
    addTab("interfacesTab", tr("&Interfaces"),
           {{new InterfacesView(pool, desk, settings), 2}, {new OutboxCard(desk, postman), 3}});
}

void SettingsPage::showOutbox()
{
    showTab(2);
}

} // namespace sphygma::ui
