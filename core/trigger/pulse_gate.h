#pragma once

#include "core/beats/pulse_waves.h"
#include "core/trigger/values.h"

namespace sphygma::trigger {

/// Drops SpO2 while the finger sensor shows no pulse wave, since some oximeters repeat their last value when the probe
/// is off. A recording or a stream with no pulse channel passes unchanged.
class PulseGate {
public:
    /// Whether a stream that has reached `end` is due to be searched for pulses again.
    bool isDue(Seconds end) const;
    /// The samples of so many seconds are needed to tell pulses from noise.
    static constexpr Seconds window = 20;

    /// Notes the pulses in `recording`, which begins at the second `start` of the stream.
    void search(const Recording& recording, Seconds start);
    /// Sets each value to NaN that has no pulse in the seconds around it, and warns if that is much of them.
    void apply(Values& values) const;

private:
    /// In order of time. None if there is no pulse channel.
    std::optional<std::vector<Seconds>> m_pulses;
    std::optional<Seconds> m_searchedUpTo;
    beats::Polarity m_polarity = beats::Polarity::Upright;
};

} // namespace sphygma::trigger
