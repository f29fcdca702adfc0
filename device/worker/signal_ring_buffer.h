#pragma once

#include "core/signal/recording.h"

#include <deque>
#include <mutex>
#include <span>

namespace sphygma::device {

/// A section of a sample stream, and the stream time at which it starts.
struct SignalExcerpt {
    Seconds start = 0;
    Recording recording;
};

/// A thread-safe sliding buffer of a device's most recent samples. It is filled whether or not a task is running.
class SignalRingBuffer {
public:
    explicit SignalRingBuffer(Seconds capacity = 60) : m_capacity(capacity) {}

    /// Appends interleaved samples of the channels that `recordingTemplate` lists.
    void add(const Recording& recordingTemplate, std::span<const float> samples);
    /// Advances the stream time over a period in which the device was disconnected, and discards the earlier samples.
    void skip(Seconds time);

    Seconds end() const;
    /// Returns the samples from `time` onwards, as far as they are still buffered.
    SignalExcerpt since(Seconds time) const;

private:
    Seconds timeAtIndex(std::size_t index) const;

    Seconds m_capacity;
    mutable std::mutex m_mutex;
    Recording m_recordingTemplate;
    std::deque<float> m_samples;
    /// The stream time at which this connection began, and how many samples per channel have been discarded since.
    Seconds m_begin = 0;
    std::size_t m_dropped = 0;
};

} // namespace sphygma::device
