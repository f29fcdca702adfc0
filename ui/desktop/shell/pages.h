#pragma once

#include "app/workflows/outbox/outbox_service.h"
#include "ui/desktop/common/page.h"

namespace sphygma::ui {

class NotificationBanner;
class LocalSettings;
class SearchField;
class StatusBar;

/// The services and the parts of the window that pages are connected to.
struct PageContext {
    workflows::AppContext& app;
    workflows::OutboxService& outbox;
    LocalSettings& settings;
    NotificationBanner& banner;
    SearchField& search;
    StatusBar& status;
};

/// The pages and bars that `createPages` makes. None of the widgets has a parent yet.
struct PageSet {
    /// The pages in the order of the navigation bar.
    std::vector<Page*> all;
    /// The page that is shown when a patient is opened or searched for.
    Page* home = nullptr;
    /// The page that is shown first. It also opens files that are dropped on a page that does not accept files.
    Page* initial = nullptr;
    /// These bars appear above every page: the alarm bar before the window's own bars, and the request bar after them.
    QWidget* alarmBar = nullptr;
    QWidget* requestBar = nullptr;
};

/// Creates all pages and connects them with each other. This is the only place that lists them.
PageSet createPages(const PageContext& context);

} // namespace sphygma::ui
