#include "ui/desktop/monitoring/viewer/viewer_state.h"

#include <numeric>

namespace sphygma::ui {

void ViewerState::setRecording(std::shared_ptr<const DisplayRecording> drawn,
                               std::shared_ptr<const beats::BeatAnalysis> analysis)
{
    constexpr Seconds ecgStripLength = 10;
    const bool same = drawn && m_recording && drawn->detection.recording == m_recording->detection.recording;
    m_recording = std::move(drawn);
    m_analysis = std::move(analysis);
    if (!same) {
        const bool hasBeats = m_recording && (m_recording->isDetectionPending || m_recording->detection.ecg ||
                                              m_recording->detection.pulse);
        m_visibleRange = hasBeats ? AxisRange{0, std::min(ecgStripLength, fullRange().high)} : fullRange();
        m_calipers.reset();
    }
    emit changed();
}

void ViewerState::setVisibleRange(AxisRange range)
{
    constexpr Seconds minVisibleLength = 0.2;
    const Seconds size = std::min(std::max(range.size(), minVisibleLength), fullRange().high);
    const Seconds low = std::clamp(std::midpoint(range.low, range.high) - size / 2, 0.0, fullRange().high - size);
    m_visibleRange = {low, low + size};
    emit changed();
}

void ViewerState::centreOn(Seconds time)
{
    setVisibleRange({time - m_visibleRange.size() / 2, time + m_visibleRange.size() / 2});
}

void ViewerState::zoom(double factor, Seconds centre)
{
    setVisibleRange({std::lerp(centre, m_visibleRange.low, factor), std::lerp(centre, m_visibleRange.high, factor)});
}

void ViewerState::setCalipers(std::optional<AxisRange> calipers)
{
    m_calipers = calipers;
    emit changed();
}

} // namespace sphygma::ui
