#pragma once

#include "app/workflows/session/app_context.h"
#include "ui/desktop/common/page.h"

#include <QStackedWidget>

class QLabel;
class QPushButton;

namespace sphygma::ui {

class ChartView;
class PatientList;

/// Shows the current patient's chart. It shows the list of patients instead during a search, or when no patient is
/// open.
class PatientsPage : public Page {
    Q_OBJECT

public:
    explicit PatientsPage(workflows::AppContext& app);

    /// Shows the page with the matches. The text is ignored while the patient cannot be changed.
    void search(const QString& text);
    /// Moves the keyboard focus to the first match.
    void focusFirstMatch();
    ChartView& chartView() { return *m_chart; }

private:
    QWidget* makeListCard();
    void updateView();
    void updateSummary();

    workflows::AppContext& m_app;
    QStackedWidget* m_views = new QStackedWidget;
    PatientList* m_list;
    QLabel* m_summary;
    QPushButton* m_add;
    QPushButton* m_retry;
    ChartView* m_chart;
    QString m_searchText;
};

} // namespace sphygma::ui
