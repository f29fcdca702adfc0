#pragma once

#include "core/beats/t_waves.h"

namespace sphygma::beats {

[[deprecated("Use delineateTWave.")]] inline std::optional<TWave> tWaveAfter(const Channel& ecg, Seconds r,
                                                                             Seconds interval)
{
    return delineateTWave(ecg, r, interval);
}

} // namespace sphygma::beats
