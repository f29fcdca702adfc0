#include "core/cuffless/transit.h"

#include "core/cuffless/tone.h"

namespace sphygma::cuffless {
namespace {

MetresPerSecond plausibleVelocity(Centimetres path, Milliseconds time)
{
    constexpr MetresPerSecond fastest = 30;
    const MetresPerSecond velocity = 10 * path / time;
    return velocity > 0 && velocity <= fastest ? velocity : missing;
}

} // namespace

PulseTiming selectTiming(CufflessMethod method, const CufflessOptions& options, bool paired)
{
    if (!paired) return PulseTiming::EcgFree;
    if (method == CufflessMethod::Reflection) return options.ecgFree ? PulseTiming::EcgFree : PulseTiming::Systolic;
    return options.tone == ToneFormula::None ? PulseTiming::Arrival : PulseTiming::ArrivalMinusPep;
}

double relativeVagalTonePercent(const BeatFeatures& state, const Prior& prior)
{
    return std::isnan(state.vagalTone) ? 100 : 100 * state.vagalTone / prior.usual.vagalTone;
}

Milliseconds computeTransitTime(const BeatFeatures& state, PulseTiming timing, const Prior& prior)
{
    if (timing == PulseTiming::EcgFree) return state.ecgFreeTransit;
    const Milliseconds time =
        (timing == PulseTiming::Systolic ? state.systolicTransit : state.arrival) - state.delayShift;
    return timing == PulseTiming::ArrivalMinusPep
               ? time - estimatePreEjectionPeriod(state.interval, relativeVagalTonePercent(state, prior))
               : time;
}

MetresPerSecond computeStiffnessIndex(Milliseconds ecgFreeTransit, const clinical::PatientTraits& traits)
{
    return plausibleVelocity(traits.height.value_or(missing), 2 * ecgFreeTransit);
}

Velocities computeVelocities(const BeatFeatures& state, PulseTiming timing, const Prior& prior)
{
    Velocities found;
    const bool isToneMethod = timing == PulseTiming::ArrivalMinusPep || timing == PulseTiming::Arrival;
    if (isToneMethod)
        found.preEjection = estimatePreEjectionPeriod(state.interval, relativeVagalTonePercent(state, prior));
    if (state.delayed) return found;

    const Milliseconds whole = isToneMethod ? state.arrival : state.systolicTransit;
    found.transit = isToneMethod ? whole - found.preEjection : state.ecgFreeTransit;
    if (!isToneMethod && whole > found.transit) found.preEjection = whole - found.transit;
    found.raw = plausibleVelocity(prior.path, whole);
    found.pulseWave = plausibleVelocity(prior.path, found.transit);
    if (found.transit <= 0) found.transit = missing;
    return found;
}

MmHg elasticityAt(MetresPerSecond velocity)
{
    constexpr double bloodKgPerCubicMetre = 1060;
    constexpr double pascalsPerMmHg = 133.322;
    return bloodKgPerCubicMetre * velocity * velocity / pascalsPerMmHg;
}

} // namespace sphygma::cuffless
