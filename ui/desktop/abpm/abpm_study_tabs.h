#pragma once

#include "app/workflows/session/app_context.h"
#include "app/workflows/session/async_job_runner.h"
#include "ui/desktop/widgets/tab_widget.h"

class QPlainTextEdit;
class QPushButton;

namespace sphygma::ui {

class PlotCard;
class AbpmStudyModel;
class TextTable;
template <typename Item>
class ItemTable;

/// The tabs that show the plots, statistics, readings and methods of an ABPM study.
class AbpmStudyTabs : public TabWidget {
    Q_OBJECT

public:
    AbpmStudyTabs(workflows::AppContext& app, AbpmStudyModel& model);

    void showStudy();
    /// Asks for other trigger settings, replays the night with them, and marks the resulting triggers on the timeline.
    void replayWithOtherSettings();

private:
    struct ReadingRow;

    static ItemTable<ReadingRow>* makeReadingsTable();
    QWidget* makeReadingsCard();
    void showReadings(const std::vector<QStringList>& texts);
    void updateExcludeButton();
    void toggleSelectedExclusion();

    workflows::AppContext& m_app;
    AbpmStudyModel& m_model;
    workflows::AsyncJobRunner m_replayJob;
    PlotCard* m_timeline;
    PlotCard* m_histogram;
    PlotCard* m_levels;
    PlotCard* m_stiffness;
    TextTable* m_periods;
    TextTable* m_groups;
    ItemTable<ReadingRow>* m_readings;
    QPushButton* m_excludeButton;
    QPlainTextEdit* m_methods;
};

} // namespace sphygma::ui
