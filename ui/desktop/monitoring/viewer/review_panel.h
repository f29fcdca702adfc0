#pragma once

#include "ui/desktop/monitoring/viewer/viewer_state.h"
#include "ui/presentation/text/rhythm_formatter.h"

#include <QWidget>

namespace sphygma::ui {

class BeatGroupList;
class MultichannelView;
class TabWidget;
class TextTable;

/// The panel beside the signals in which the user reviews the rhythm. It lists the findings and the groups of beats,
/// and steps through the places that the selected one is about.
class ReviewPanel : public QWidget {
    Q_OBJECT

public:
    ReviewPanel(const ViewerState& state, MultichannelView& view);

signals:
    void groupRelabelled(const sphygma::Series& times, sphygma::beats::BeatKind kind);
    /// There is no further place in the direction in which the user wanted to go.
    void endReached();

private:
    enum class Direction : std::uint8_t { Backward, Forward };

    QWidget* makeFindingsTab();
    QWidget* makeShapesTab();
    bool isShowingShapes() const;
    void showAnalysis();
    /// Returns the times of the selected finding or group, in ascending order.
    Series selectedTimes() const;
    void goToFirst();
    void step(Direction direction);

    const ViewerState& m_state;
    MultichannelView& m_view;
    TabWidget* m_tabs;
    TextTable* m_table;
    BeatGroupList* m_groups;
    std::weak_ptr<const beats::BeatAnalysis> m_shownAnalysis;
    std::vector<RhythmFinding> m_findings;
};

} // namespace sphygma::ui
