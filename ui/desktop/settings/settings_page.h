#pragma once

#include "app/workflows/outbox/outbox_service.h"
#include "ui/desktop/common/page.h"
#include "ui/desktop/widgets/tab_widget.h"

namespace sphygma::ui {

class LocalSettings;

/// The Settings page, with tabs for the clinic, the devices and the interfaces.
class SettingsPage : public Page {
    Q_OBJECT

public:
    SettingsPage(workflows::AppContext& app, LocalSettings& settings, workflows::OutboxService& outbox);

    void showOutbox();

private:
    TabWidget* m_tabs = new TabWidget;
};

} // namespace sphygma::ui
