#pragma once

#include "ui/desktop/desk/job_slot.h"
#include "ui/desktop/widgets/tabs.h"

class QPlainTextEdit;
class QPushButton;

namespace sphygma::ui {

class Desk;
class PlotCard;
class ReviewCase;
class TextTable;
template <typename Item>
class ItemTable;

/// The plots and tables of a review.
class ReviewTabs : public Tabs {
    Q_OBJECT

public:
    ReviewTabs(JobPool& pool, Desk& desk, ReviewCase& open);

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

    Desk& m_desk;
    ReviewCase& m_case;
    JobSlot m_trial;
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
