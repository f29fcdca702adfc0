#include "ui/desktop/measurement/measure_sidebar.h"

#include "ui/desktop/common/local_settings.h"
#include "ui/desktop/measurement/visit_panel.h"

#include <QAbstractButton>
#include <QBoxLayout>

namespace sphygma::ui {

MeasureSidebar::MeasureSidebar(workflows::AppContext& app, LocalSettings& settings,
                               std::initializer_list<QWidget*> details)
    : m_app(app), m_settings(settings)
{
    auto* detailsColumn = new QWidget;
    auto* column = new QVBoxLayout(detailsColumn);
    column->setContentsMargins({});
    column->setSpacing(12);
    for (QWidget* panel : details)
        column->addWidget(panel, column->count() == 0 ? 1 : 0);
    auto* visits = new VisitPanel;
    addTab("visitTab", tr("Visits"), {{visits, 1}});
    addTab("measureDetailsTab", tr("Details and device"), {{detailsColumn, 1}});
    setFixedWidth(304);
    // A mouse click does not take the focus, so Space still starts a reading afterwards.
    for (auto* tab : findChildren<QAbstractButton*>(Qt::FindDirectChildrenOnly))
        tab->setFocusPolicy(Qt::TabFocus);

    connect(this, &TabWidget::tabChanged, this,
            [this] { m_settings.setShowsMeasureDetails(userName(), currentTab() == DetailsTab); });
    connect(&app.patient, &workflows::CurrentPatient::changed, this, &MeasureSidebar::showPreferredTab);
    connect(&app.session, &workflows::Session::userChanged, this, &MeasureSidebar::showPreferredTab);
    connect(&app.patient, &workflows::CurrentPatient::chartChanged, visits,
            [&app, visits] { visits->showChart(app.patient.chart().get()); });
    showPreferredTab();
}

QString MeasureSidebar::userName() const
{
    return m_app.session.user().value_or(records::User()).name;
}

void MeasureSidebar::showPreferredTab()
{
    // This is not the user's choice, so it must not be stored.
    const QSignalBlocker blocker(this);
    const bool hasPatient = m_app.patient.chart() != nullptr;
    setCurrentTab(hasPatient && !m_settings.showsMeasureDetails(userName()) ? VisitTab : DetailsTab);
    setTabRowVisible(hasPatient);
}

} // namespace sphygma::ui
