#pragma once

#include "app/workflows/outbox/outbox_service.h"
#include "ui/desktop/common/page.h"

namespace sphygma::ui {

class Banner;
class LocalSettings;
class SearchField;
class StatusLine;

/// The services and the parts of the window that pages are connected to.
struct PageContext {
    workflows::AppContext& app;
    workflows::OutboxService& outbox;
    LocalSettings& settings;
    Banner& banner;
    SearchField& search;
    StatusLine& status;
};

/// None of the widgets has a parent yet.
struct PageSet {
    /// The pages in the order of the rail.
    std::vector<Page*> all;
    /// It is shown when a patient is opened or searched for.
    Page* home = nullptr;
    /// It is shown first, and opens the files that are dropped on a page that accepts none.
    Page* initial = nullptr;
    /// These bars stand above every page: the alarms before the window's own bars, and the requests after them.
    QWidget* alarmBar = nullptr;
    QWidget* requestBar = nullptr;
};

/// Creates all pages and connects them with each other. This is the only place that lists them.
PageSet createPages(const PageContext& context);

} // namespace sphygma::ui
