#pragma once

#include "app/workflows/session/app_context.h"
#include "ui/desktop/common/page.h"
#include "ui/desktop/patients/ehr_patient_search.h"

#include <QStackedWidget>

class QLabel;
class QPushButton;

namespace sphygma::ui {

class ChartView;
class PatientList;
class WorklistView;

/// Shows the worklist, the matches of a search, or the current patient's chart.
class PatientsPage : public Page {
    Q_OBJECT

public:
    explicit PatientsPage(workflows::AppContext& app);

    /// Shows the page with the matches. The text is ignored while the patient cannot be changed.
    void search(const QString& text);
    /// Moves the keyboard focus to the first match.
    void focusFirstMatch();
    ChartView& chartView() { return *m_chart; }

    Heading heading() const override;
    /// Returns to the worklist. The patient stays open.
    void prepareForNavigation() override;

private:
    QWidget* makeListCard();
    void openPatient(records::PatientKey patient);
    void setPrefersWorklist(bool prefers);
    void promptForPatientList();
    void updateView();
    void updateSummary();

    workflows::AppContext& m_app;
    QStackedWidget* m_views = new QStackedWidget;
    PatientList* m_list;
    WorklistView* m_worklist;
    QLabel* m_summary;
    QPushButton* m_backToChart;
    QPushButton* m_import;
    QPushButton* m_add;
    QPushButton* m_retry;
    ChartView* m_chart;
    EhrPatientSearch m_ehrSearch;
    QString m_searchText;
    /// Whether the worklist is shown even though a patient is open.
    bool m_prefersWorklist = false;
};

} // namespace sphygma::ui
