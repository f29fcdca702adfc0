#pragma once

#include "core/baroreflex/options.h"
#include "core/beats/analysis.h"

namespace sphygma::baroreflex {

/// Times the beats more exactly than the detectors do, because the pulse arrival time changes by only about a
/// millisecond from beat to beat. Each normal R peak is aligned with the mean of its neighbours. For
/// `PulseFiducial::Upstroke`, each pulse's `steepest` becomes that of the strongly smoothed wave.
beats::BeatAnalysis refineTiming(const beats::BeatDetection& detection, beats::BeatAnalysis analysis,
                                 PulseFiducial point);

} // namespace sphygma::baroreflex
