#pragma once

#include "ui/desktop/monitoring/viewer/display_recording.h"

#include <QObject>

namespace sphygma::ui {

/// The state that the multichannel view and the overview strip share: the recording, its beat analysis, the visible
/// time range and the calipers.
class ViewerState : public QObject {
    Q_OBJECT

public:
    /// Null clears the viewer. If the recording differs from the previous one, the view moves to its start.
    void setRecording(std::shared_ptr<const DisplayRecording> drawn,
                      std::shared_ptr<const beats::BeatAnalysis> analysis);
    const std::shared_ptr<const DisplayRecording>& displayRecording() const { return m_recording; }
    const beats::BeatAnalysis& analysis() const { return *m_analysis; }

    const std::shared_ptr<const beats::BeatAnalysis>& sharedAnalysis() const { return m_analysis; }

    AxisRange fullRange() const { return {0, m_recording ? std::max(m_recording->recording().duration(), 1e-3) : 1}; }
    AxisRange visibleRange() const { return m_visibleRange; }
    /// The range is clamped to the recording.
    void setVisibleRange(AxisRange range);
    void centreOn(Seconds time);
    void zoom(double factor, Seconds centre);

    std::optional<AxisRange> calipers() const { return m_calipers; }
    void setCalipers(std::optional<AxisRange> calipers);

signals:
    void changed();

private:
    std::shared_ptr<const DisplayRecording> m_recording;
    std::shared_ptr<const beats::BeatAnalysis> m_analysis;
    AxisRange m_visibleRange;
    std::optional<AxisRange> m_calipers;
};

} // namespace sphygma::ui
