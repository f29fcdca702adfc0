#include "core/cuffless/transit.h"

#include "core/cuffless/tone.h"

namespace sphygma::cuffless {
namespace {

MetresPerSecond velocityOver(Centimetres path, Milliseconds time)
{
    constexpr MetresPerSecond fastest = 30;
    const MetresPerSecond velocity = 10 * path / time;
    return velocity > 0 && velocity <= fastest ? velocity : missing;
}

} // namespace

Timing timingOf(Method method, const Options& options, bool paired)
{
    if (!paired) return Timing::EcgFree;
    if (method == Method::Reflection) return options.ecgFree ? Timing::EcgFree : Timing::Systolic;
    return options.tone == ToneFormula::None ? Timing::Arrival : Timing::ArrivalLessPep;
}

double tonePercentOf(const State& state, const Prior& prior)
{
    return std::isnan(state.vagalTone) ? 100 : 100 * state.vagalTone / prior.usual.vagalTone;
}

Milliseconds transitOf(const State& state, Timing timing, const Prior& prior)
{
    if (timing == Timing::EcgFree) return state.ecgFreeTransit;
    const Milliseconds time = (timing == Timing::Systolic ? state.systolicTransit : state.arrival) - state.delayShift;
    return timing == Timing::ArrivalLessPep ? time - preEjectionOf(state.interval, tonePercentOf(state, prior)) : time;
}

MetresPerSecond stiffnessIndexOf(Milliseconds ecgFreeTransit, const clinical::Traits& traits)
{
    return velocityOver(traits.height.value_or(missing), 2 * ecgFreeTransit);
}

Velocities velocitiesOf(const State& state, Timing timing, const Prior& prior)
{
    Velocities found;
    const bool ofTone = timing == Timing::ArrivalLessPep || timing == Timing::Arrival;
    if (ofTone) found.preEjection = preEjectionOf(state.interval, tonePercentOf(state, prior));
    if (state.delayed) return found;

    const Milliseconds whole = ofTone ? state.arrival : state.systolicTransit;
    found.transit = ofTone ? whole - found.preEjection : state.ecgFreeTransit;
    if (!ofTone && whole > found.transit) found.preEjection = whole - found.transit;
    found.raw = velocityOver(prior.path, whole);
    found.pulseWave = velocityOver(prior.path, found.transit);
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
