#pragma once

#include "app/workflows/session/app_context.h"
#include "ui/desktop/common/page.h"

#include <QStackedWidget>

class QLabel;
class QPushButton;

namespace sphygma::ui {

class ChartView;
class PatientList;

/// The open patient's chart; or, with none open and during a search, the list of patients.
class PatientsPage : public Page {
    Q_OBJECT

public:
    explicit PatientsPage(workflows::AppContext& app);

    /// Shows the page with the matches. The text is ignored while the patient cannot be changed.
    void search(const QString& text);
    /// Moves the keyboard to the first of those found.
    void enterList();
    ChartView& chartView() { return *m_chart; }

private:
    QWidget* makeDirectory();
    void follow();
    void describeList();

    workflows::AppContext& m_app;
    QStackedWidget* m_views = new QStackedWidget;
    PatientList* m_list;
    QLabel* m_summary;
    QPushButton* m_add;
    QPushButton* m_retry;
    ChartView* m_chart;
    QString m_sought;
};

} // namespace sphygma::ui
