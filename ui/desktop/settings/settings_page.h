#pragma once

#include "app/workflows/outbox/outbox_service.h"
#include "ui/desktop/common/page.h"
#include "ui/desktop/widgets/tabs.h"

namespace sphygma::ui {

class LocalSettings;

class SettingsPage : public Page {
    Q_OBJECT

public:
    SettingsPage(workflows::AppContext& app, LocalSettings& settings, workflows::OutboxService& outbox);

    void showOutbox();

private:
    Tabs* m_tabs = new Tabs;
};

} // namespace sphygma::ui
