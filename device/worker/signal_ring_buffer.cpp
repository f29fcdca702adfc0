#include "device/worker/signal_ring_buffer.h"

#include "core/signal/series.h"

namespace sphygma::device {

Seconds SignalRingBuffer::timeAtIndex(std::size_t index) const
{
    if (m_recordingTemplate.channels.empty()) return m_begin;
    const std::size_t held = m_samples.size() / m_recordingTemplate.channels.size();
    return m_begin + toDouble(m_dropped + std::min(index, held)) / m_recordingTemplate.channels.front().rate;
}

void SignalRingBuffer::add(const Recording& recordingTemplate, std::span<const float> samples)
{
    const std::scoped_lock lock(m_mutex);
    if (m_recordingTemplate.channels.empty()) m_recordingTemplate = recordingTemplate;
    m_samples.insert(m_samples.end(), samples.begin(), samples.end());
    const std::size_t width = m_recordingTemplate.channels.size();
    const std::size_t excess =
        saturatingSub(m_samples.size() / width, nearestIndex(m_capacity * m_recordingTemplate.channels.front().rate));
    m_samples.erase(m_samples.begin(), m_samples.begin() + static_cast<std::ptrdiff_t>(excess * width));
    m_dropped += excess;
}

void SignalRingBuffer::skip(Seconds time)
{
    const std::scoped_lock lock(m_mutex);
    m_begin = timeAtIndex(SIZE_MAX) + time;
    m_recordingTemplate = {};
    m_samples.clear();
    m_dropped = 0;
}

Seconds SignalRingBuffer::end() const
{
    const std::scoped_lock lock(m_mutex);
    return timeAtIndex(SIZE_MAX);
}

SignalExcerpt SignalRingBuffer::since(Seconds time) const
{
    const std::scoped_lock lock(m_mutex);
    if (m_recordingTemplate.channels.empty()) return {m_begin, {}};
    const std::size_t first = nearestIndex((time - timeAtIndex(0)) * m_recordingTemplate.channels.front().rate);
    SignalExcerpt excerpt{timeAtIndex(first), m_recordingTemplate};
    std::vector<Channel>& channels = excerpt.recording.channels;
    for (std::size_t i = first * channels.size(); i < m_samples.size(); ++i)
        channels[i % channels.size()].samples.push_back(m_samples[i]);
    return excerpt;
}

} // namespace sphygma::device
