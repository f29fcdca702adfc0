#pragma once

#include "core/base/error.h"
#include "core/signal/recording.h"
#include "core/trigger/signal.h"

#include <memory>
#include <vector>

namespace sphygma::trigger {

/// A series of trigger signal values, with the warnings that arose in computing them.
struct SignalValues {
    /// The values in time order. Unreliable beats and breaths have no value.
    std::vector<SignalValue> all;
    Warnings warnings;
};

/// Finds the channel in which a device supplies the signal already computed, as an oximeter does. Null if there is
/// none.
const Channel* findPrecomputedChannel(const Recording& recording, const SignalSelection& choice);

/// Reads the values of such a channel, with NaN for those that are physiologically impossible.
SignalValues readValues(const Channel& precomputed, TriggerSignal signal);

/// Computes the trigger signal. Precomputed values are used unchanged, except that SpO2 is valid only with a pulse wave
/// if the recording has a PPG channel. Per-beat values are centred means over five beats. Fails if the channels cannot
/// provide this signal.
Result<SignalValues> computeSignalValues(const std::shared_ptr<const Recording>& recording,
                                         const SignalSelection& choice);

/// Resamples signal values to one per second by sample-and-hold, for storage and plotting.
class TraceResampler {
public:
    explicit TraceResampler(std::size_t firstSecond = 0) : m_next(firstSecond) {}

    /// Both functions append to `seconds` the samples that precede the given time.
    void add(const SignalValue& value, std::vector<float>& seconds);
    void fill(Seconds until, std::vector<float>& seconds);

private:
    std::size_t m_next;
    std::optional<SignalValue> m_last;
};

} // namespace sphygma::trigger
