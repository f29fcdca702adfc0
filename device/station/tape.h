#pragma once

#include "core/signal/recording.h"

#include <mutex>

namespace sphygma::device {

/// A copy of a recording that is still growing, for other threads. Its channels share one clock.
class Tape {
public:
    /// Takes what `growing` has gained.
    void follow(const Recording& growing);

    /// In samples of one channel.
    std::size_t length() const;
    /// It has no channels until the first samples have come.
    Recording from(std::size_t first) const;

private:
    mutable std::mutex m_mutex;
    Recording m_recording;
};

} // namespace sphygma::device
