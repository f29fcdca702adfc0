#pragma once

#include <QStackedWidget>

class QLabel;
class QPushButton;

namespace sphygma {
class JobPool;
}

namespace sphygma::ui {

class ChartView;
class Desk;
class PatientList;

/// The open patient's chart; or, with none open and during a search, the list of patients.
class PatientsPage : public QStackedWidget {
    Q_OBJECT

public:
    PatientsPage(JobPool& pool, Desk& desk);

    void search(const QString& text);
    /// Moves the keyboard to the first of those found.
    void enterList();
    ChartView& chartView() { return *m_chart; }

private:
    QWidget* makeDirectory();
    void follow();
    void describeList();

    Desk& m_desk;
    PatientList* m_list;
    QLabel* m_summary;
    QPushButton* m_add;
    QPushButton* m_retry;
    ChartView* m_chart;
    QString m_sought;
};

} // namespace sphygma::ui
