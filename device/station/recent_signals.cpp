#include "device/station/recent_signals.h"

#include "core/signal/series.h"

namespace sphygma::device {

Seconds RecentSignals::timeOf(std::size_t moment) const
{
    if (m_blank.channels.empty()) return m_begin;
    const std::size_t held = m_samples.size() / m_blank.channels.size();
    return m_begin + real(m_dropped + std::min(moment, held)) / m_blank.channels.front().rate;
}

void RecentSignals::add(const Recording& blank, std::span<const float> samples)
{
    const std::scoped_lock lock(m_mutex);
    if (m_blank.channels.empty()) m_blank = blank;
    m_samples.insert(m_samples.end(), samples.begin(), samples.end());
    const std::size_t width = m_blank.channels.size();
    const std::size_t excess = backBy(m_samples.size() / width, nearestIndex(m_kept * m_blank.channels.front().rate));
    m_samples.erase(m_samples.begin(), m_samples.begin() + static_cast<std::ptrdiff_t>(excess * width));
    m_dropped += excess;
}

void RecentSignals::skip(Seconds time)
{
    const std::scoped_lock lock(m_mutex);
    m_begin = timeOf(SIZE_MAX) + time;
    m_blank = {};
    m_samples.clear();
    m_dropped = 0;
}

Seconds RecentSignals::end() const
{
    const std::scoped_lock lock(m_mutex);
    return timeOf(SIZE_MAX);
}

Excerpt RecentSignals::since(Seconds time) const
{
    const std::scoped_lock lock(m_mutex);
    if (m_blank.channels.empty()) return {m_begin, {}};
    const std::size_t first = nearestIndex((time - timeOf(0)) * m_blank.channels.front().rate);
    Excerpt excerpt{timeOf(first), m_blank};
    std::vector<Channel>& channels = excerpt.recording.channels;
    for (std::size_t i = first * channels.size(); i < m_samples.size(); ++i)
        channels[i % channels.size()].samples.push_back(m_samples[i]);
    return excerpt;
}

} // namespace sphygma::device
