#pragma once

#include "app/records/abpm/nights.h"
#include "app/workflows/session/app_context.h"

#include <QWidget>

class QLabel;
class QMenu;
class QPushButton;

namespace sphygma::ui {

class InterpretationCard;
class KeyFiguresRow;
class AbpmStudyModel;
class AbpmStudyTabs;
class TextTable;

/// Shows the open ABPM study: its key figures, plots, tables and interpretation, with the actions to sign and export
/// the report.
class AbpmStudyView : public QWidget {
    Q_OBJECT

public:
    AbpmStudyView(workflows::AppContext& app, AbpmStudyModel& model);

signals:
    void resumeRequested(sphygma::records::NightKey night);

private:
    QWidget* makeHeader();
    void fillMenu(QMenu& menu);
    void signOrSaveReport();
    void printReport();
    void updateFromModel();

    workflows::AppContext& m_app;
    AbpmStudyModel& m_model;
    KeyFiguresRow* m_keyFigures;
    QLabel* m_conditions;
    QLabel* m_validity;
    QPushButton* m_primaryButton;
    QPushButton* m_sleepTimesButton;
    AbpmStudyTabs* m_tabs;
    TextTable* m_indices;
    InterpretationCard* m_interpretation;
};

} // namespace sphygma::ui
