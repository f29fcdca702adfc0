#pragma once

#include "core/cuffless/transit.h"

namespace sphygma::cuffless {

using Timing [[deprecated("Use PulseTiming.")]] = PulseTiming;

[[deprecated("Use selectTiming.")]] inline PulseTiming timingOf(CufflessMethod method, const CufflessOptions& options,
                                                                bool paired)
{
    return selectTiming(method, options, paired);
}

[[deprecated("Use relativeVagalTonePercent.")]] inline double tonePercentOf(const BeatFeatures& state,
                                                                            const Prior& prior)
{
    return relativeVagalTonePercent(state, prior);
}

[[deprecated("Use computeTransitTime.")]] inline Milliseconds transitOf(const BeatFeatures& state, PulseTiming timing,
                                                                        const Prior& prior)
{
    return computeTransitTime(state, timing, prior);
}

[[deprecated("Use computeVelocities.")]] inline Velocities velocitiesOf(const BeatFeatures& state, PulseTiming timing,
                                                                        const Prior& prior)
{
    return computeVelocities(state, timing, prior);
}

[[deprecated("Use computeStiffnessIndex.")]] inline MetresPerSecond
stiffnessIndexOf(Milliseconds ecgFreeTransit, const clinical::PatientTraits& traits)
{
    return computeStiffnessIndex(ecgFreeTransit, traits);
}

} // namespace sphygma::cuffless
