#pragma once

#include "app/workflows/service/service_check.h"

#include <QWidget>

class QLabel;
class QLineEdit;
class QPushButton;

namespace sphygma::ui {

class BenchForm;
class PlotCard;
class TextTable;

/// Guides through the service tests, with their curves, values and limits.
class TestsView : public QWidget {
    Q_OBJECT

public:
    TestsView(workflows::AppContext& app, workflows::ServiceCheck& bench);

signals:
    /// Of the check that has just been stored.
    void recordRequested();

private:
    QWidget* makeHead();
    void act();
    void askToStart();
    void enterReference();
    void follow();
    void showGuidance();
    void showFindings();

    workflows::AppContext& m_app;
    workflows::ServiceCheck& m_bench;
    QLabel* m_pressure;
    QLabel* m_step;
    QLabel* m_instruction;
    QLineEdit* m_reference;
    QPushButton* m_primary;
    QPushButton* m_record;
    BenchForm* m_form;
    TextTable* m_findings;
    QLabel* m_remarks;
    PlotCard* m_course;
    PlotCard* m_errors;
    /// Why the last value that was typed was not taken.
    QString m_refusal;
};

} // namespace sphygma::ui
