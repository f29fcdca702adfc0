#include "ui/settings/settings_page.h"

#include "ui/settings/clinic_view.h"

namespace sphygma::ui {

SettingsPage::SettingsPage(JobPool& pool, Desk& desk, Settings& settings, const LiveDevice& measuring)
    : m_device(new DeviceView(pool, desk, settings, measuring))
{
    addTab("clinicTab", tr("C&linic"), {{new ClinicView(desk, settings), 1}});
    addTab("deviceTab", tr("&Device"), {{m_device, 1}});
}

} // namespace sphygma::ui
