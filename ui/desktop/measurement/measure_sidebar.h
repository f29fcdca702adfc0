#pragma once

#include "app/workflows/session/app_context.h"
#include "ui/desktop/widgets/tab_widget.h"

namespace sphygma::ui {

class LocalSettings;

/// The right column of the Measure page. It shows either the patient's visits or the technical details, and remembers
/// each user's choice. With no patient open it shows the details.
class MeasureSidebar : public TabWidget {
    Q_OBJECT

public:
    /// The first of the `details` takes the spare height.
    MeasureSidebar(workflows::AppContext& app, LocalSettings& settings, std::initializer_list<QWidget*> details);

private:
    enum Tab : std::uint8_t { VisitTab, DetailsTab };

    QString userName() const;
    void showPreferredTab();

    workflows::AppContext& m_app;
    LocalSettings& m_settings;
};

} // namespace sphygma::ui
