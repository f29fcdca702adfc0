#include "ui/desktop/monitoring/viewer/timeline.h"

#include <numeric>

namespace sphygma::ui {

void Timeline::showRecording(std::shared_ptr<const DrawnRecording> drawn,
                             std::shared_ptr<const beats::Analysis> analysis)
{
    constexpr Seconds ecgStrip = 10;
    const bool same = drawn && m_drawn && drawn->detection.recording == m_drawn->detection.recording;
    m_drawn = std::move(drawn);
    m_analysis = std::move(analysis);
    if (!same) {
        const bool beats = m_drawn && (m_drawn->awaitsBeats || m_drawn->detection.ecg || m_drawn->detection.pulse);
        m_visible = beats ? Range{0, std::min(ecgStrip, whole().high)} : whole();
        m_calipers.reset();
    }
    emit changed();
}

void Timeline::setVisible(Range range)
{
    constexpr Seconds closest = 0.2;
    const Seconds size = std::min(std::max(range.size(), closest), whole().high);
    const Seconds low = std::clamp(std::midpoint(range.low, range.high) - size / 2, 0.0, whole().high - size);
    m_visible = {low, low + size};
    emit changed();
}

void Timeline::centreOn(Seconds time)
{
    setVisible({time - m_visible.size() / 2, time + m_visible.size() / 2});
}

void Timeline::zoom(double factor, Seconds about)
{
    setVisible({std::lerp(about, m_visible.low, factor), std::lerp(about, m_visible.high, factor)});
}

void Timeline::setCalipers(std::optional<Range> calipers)
{
    m_calipers = calipers;
    emit changed();
}

} // namespace sphygma::ui
