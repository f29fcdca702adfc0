#pragma once

#include "ui/desktop/settings/device_view.h"
#include "ui/desktop/widgets/tabs.h"

namespace sphygma::ui {

class Postman;

class SettingsPage : public Tabs {
    Q_OBJECT

public:
    SettingsPage(JobPool& pool, Desk& desk, LocalSettings& settings, const LiveDevice& measuring, Postman& postman);
    void showOutbox();
    DeviceView& deviceView() { return *m_device; }

private:
    DeviceView* m_device;
};

} // namespace sphygma::ui
