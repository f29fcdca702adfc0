#pragma once

#include "core/signal/recording.h"

#include <deque>
#include <mutex>
#include <span>

namespace sphygma::device {

/// A part of a stream, and the second of the stream at which it begins.
struct Excerpt {
    Seconds start = 0;
    Recording recording;
};

/// The last minutes of a device's samples, whatever task it has, for other threads.
class RecentSignals {
public:
    explicit RecentSignals(Seconds kept = 60) : m_kept(kept) {}

    /// Channel after channel for each moment, as `blank` lists them.
    void add(const Recording& blank, std::span<const float> samples);
    /// The device was away for so long. What came before is dropped.
    void skip(Seconds time);

    Seconds end() const;
    /// Of what is still held.
    Excerpt since(Seconds time) const;

private:
    Seconds timeOf(std::size_t moment) const;

    Seconds m_kept;
    mutable std::mutex m_mutex;
    Recording m_blank;
    std::deque<float> m_samples;
    /// When this connection began, and how many of its moments have been dropped.
    Seconds m_begin = 0;
    std::size_t m_dropped = 0;
};

} // namespace sphygma::device
