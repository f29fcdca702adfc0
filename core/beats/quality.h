#pragma once

#include "core/beats/pulse_waves.h"
#include "core/beats/r_peaks.h"
#include "core/beats/stretch.h"

// A detector finds something in any signal. Here each stretch is judged by whether its beats are alike and stand out.
namespace sphygma::beats {

Stretches judgeEcg(const Channel& ecg, std::span<const RPeak> peaks);
Stretches judgePulse(const Channel& pulse, std::span<const PulseWave> waves);

} // namespace sphygma::beats
