#pragma once

#include "app/workflows/service/service_check.h"

#include <QWidget>

class QLabel;
class QLineEdit;
class QPushButton;

namespace sphygma::ui {

class ServiceCheckForm;
class PlotCard;
class TextTable;

/// Guides the technician through the service tests, and shows their pressure plots, results and limits.
class ServiceTestsView : public QWidget {
    Q_OBJECT

public:
    ServiceTestsView(workflows::AppContext& app, workflows::ServiceCheck& serviceCheck);

signals:
    /// Requests the register entry of the check that has just been saved.
    void checkRecordRequested();

private:
    QWidget* makeHeader();
    void startOrStop();
    void confirmStart();
    void enterReference();
    void updateView();
    void updateInstructions();
    void updateResults();

    workflows::AppContext& m_app;
    workflows::ServiceCheck& m_serviceCheck;
    QLabel* m_pressure;
    QLabel* m_step;
    QLabel* m_instruction;
    QLineEdit* m_reference;
    QPushButton* m_startButton;
    QPushButton* m_recordButton;
    ServiceCheckForm* m_form;
    TextTable* m_results;
    QLabel* m_remarks;
    PlotCard* m_pressurePlot;
    PlotCard* m_errorPlot;
    /// The reason why the last entered reference value was rejected. Empty if it was accepted.
    QString m_inputError;
};

} // namespace sphygma::ui
