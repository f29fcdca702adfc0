#pragma once

#include "app/workflows/session/app_context.h"
#include "app/workflows/session/job_slot.h"
#include "ui/desktop/widgets/tabs.h"

class QPlainTextEdit;
class QPushButton;

namespace sphygma::ui {

class PlotCard;
class ReviewCase;
class TextTable;
template <typename Item>
class ItemTable;

/// The plots and tables of a review.
class ReviewTabs : public Tabs {
    Q_OBJECT

public:
    ReviewTabs(workflows::AppContext& app, ReviewCase& open);

    void showReview();
    /// Asks for other settings, and lays their triggers over the timeline.
    void tryOtherRule();

private:
    struct ReadingRow;

    static ItemTable<ReadingRow>* makeReadingsTable();
    QWidget* makeReadingsCard();
    void showReadings(const std::vector<QStringList>& texts);
    void followChoice();
    void setChosenAside();

    workflows::AppContext& m_app;
    ReviewCase& m_case;
    workflows::JobSlot m_trial;
    PlotCard* m_timeline;
    PlotCard* m_histogram;
    PlotCard* m_levels;
    PlotCard* m_stiffness;
    TextTable* m_periods;
    TextTable* m_groups;
    ItemTable<ReadingRow>* m_readings;
    QPushButton* m_setAside;
    QPlainTextEdit* m_methods;
};

} // namespace sphygma::ui
