#pragma once

#include "core/beats/pulse_waves.h"
#include "core/trigger/values.h"

namespace sphygma::trigger {

/// Discards SpO2 values while the finger sensor shows no pulse wave, since some oximeters repeat their last value when
/// the probe is off. A recording or stream with no PPG channel passes unchanged.
class PulseGate {
public:
    /// Returns whether the next pulse search is due, for a stream that has reached `end`.
    bool isDue(Seconds end) const;
    /// This much signal is needed to distinguish pulses from noise.
    static constexpr Seconds window = 20;

    /// Detects and stores the pulses in `recording`, which begins at `start` seconds on the stream's clock.
    void search(const Recording& recording, Seconds start);
    /// Sets each value to NaN that has no pulse in the seconds around it, and warns if that affects a minute or more.
    void apply(SignalValues& values) const;

private:
    /// The pulse times in ascending order. Absent if there is no PPG channel.
    std::optional<std::vector<Seconds>> m_pulses;
    std::optional<Seconds> m_searchedUpTo;
    beats::Polarity m_polarity = beats::Polarity::Upright;
};

} // namespace sphygma::trigger
