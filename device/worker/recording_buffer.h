#pragma once

#include "core/signal/recording.h"

#include <mutex>

namespace sphygma::device {

/// A thread-safe copy of a recording in progress, for display and journalling. Its channels share one sample clock.
class RecordingBuffer {
public:
    /// Appends the samples that `growing` has gained since the last call.
    void appendNewSamples(const Recording& growing);

    /// Returns the number of samples per channel.
    std::size_t sampleCount() const;
    /// Returns a copy from sample `first` onwards. It has no channels until the first samples have arrived.
    Recording copyFrom(std::size_t first) const;

private:
    mutable std::mutex m_mutex;
    Recording m_recording;
};

} // namespace sphygma::device
