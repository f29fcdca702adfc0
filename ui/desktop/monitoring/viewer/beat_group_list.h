#pragma once

#include "core/beats/beat_groups.h"
#include "ui/desktop/monitoring/viewer/viewer_state.h"

#include <QListView>

namespace sphygma::ui {

/// Lists the groups of beats that have one class and look alike, each with some of its beats superimposed. The keys N,
/// S, V and Q relabel the selected group.
class BeatGroupList : public QListView {
    Q_OBJECT

public:
    explicit BeatGroupList(const ViewerState& state);

    /// Groups the beats anew. The selection follows a group that has been relabelled.
    void refresh();
    /// Returns null if no group is selected.
    const beats::BeatGroup* selectedGroup() const;
    void relabelSelection(beats::BeatKind kind);

signals:
    /// The user has selected another group.
    void groupChosen();
    void groupRelabelled(const sphygma::Series& times, sphygma::beats::BeatKind kind);

protected:
    bool event(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    class Model;

    Model* m_model;
    /// The class and the shape of the group that is to be selected after the next refresh.
    std::optional<std::pair<beats::BeatKind, std::size_t>> m_wanted;
    bool m_isRefreshing = false;
};

} // namespace sphygma::ui
