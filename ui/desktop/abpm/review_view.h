#pragma once

#include "app/records/abpm/nights.h"
#include "ui/desktop/common/report_saver.h"

#include <QWidget>

class QLabel;
class QMenu;
class QPushButton;

namespace sphygma::ui {

class FindingCard;
class KeyFigures;
class ReviewCase;
class ReviewTabs;
class TextTable;

/// A night or a day with its numbers, its plots and its finding.
class ReviewView : public QWidget {
    Q_OBJECT

public:
    ReviewView(workflows::AppContext& app, ReviewCase& open);

signals:
    void resumeRequested(sphygma::records::NightKey night);

private:
    QWidget* makeHead();
    void fillMenu(QMenu& menu);
    void takeNextStep();
    void askForReport();
    void follow();

    workflows::AppContext& m_app;
    ReviewCase& m_case;
    ReportSaver m_saver;
    KeyFigures* m_numbers;
    QLabel* m_circumstances;
    QLabel* m_validity;
    QPushButton* m_next;
    QPushButton* m_sleep;
    ReviewTabs* m_tabs;
    TextTable* m_indices;
    FindingCard* m_finding;
};

} // namespace sphygma::ui
