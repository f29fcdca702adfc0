#include "device/worker/recording_buffer.h"

#include <span>

namespace sphygma::device {

void RecordingBuffer::appendNewSamples(const Recording& growing)
{
    const std::scoped_lock lock(m_mutex);
    if (m_recording.channels.empty()) m_recording = growing;
    for (std::size_t i = 0; i < growing.channels.size(); ++i) {
        std::vector<float>& kept = m_recording.channels[i].samples;
        const auto gained = std::span(growing.channels[i].samples).subspan(kept.size());
        kept.insert(kept.end(), gained.begin(), gained.end());
    }
}

std::size_t RecordingBuffer::sampleCount() const
{
    const std::scoped_lock lock(m_mutex);
    return m_recording.channels.empty() ? 0 : m_recording.channels.front().samples.size();
}

Recording RecordingBuffer::copyFrom(std::size_t first) const
{
    const std::scoped_lock lock(m_mutex);
    Recording part;
    part.origin = m_recording.origin;
    part.clocks = m_recording.clocks;
    part.cuff = m_recording.cuff;
    for (const Channel& channel : m_recording.channels) {
        const auto rest = std::span(channel.samples).subspan(std::min(first, channel.samples.size()));
        part.channels.push_back({channel.name, channel.unit, channel.rate, {rest.begin(), rest.end()}});
    }
    return part;
}

} // namespace sphygma::device
