#pragma once

#include "core/beats/pulse_waves.h"

namespace sphygma::beats {

[[deprecated("Use detectPolarity.")]] inline Polarity polarityOf(const Channel& pulse)
{
    return detectPolarity(pulse);
}

[[deprecated("Use findPulseWaveNear.")]] inline std::optional<PulseWave>
pulseWaveNear(const Channel& pulse, Polarity polarity, Seconds time, Seconds radiusSeconds)
{
    return findPulseWaveNear(pulse, polarity, time, radiusSeconds);
}

} // namespace sphygma::beats
