#include "core/cuffless/breathing_pacer.h"

#include "core/signal/statistics.h"

#include <algorithm>
#include <complex>
#include <numbers>
#include <utility>

namespace sphygma::cuffless {
namespace {

constexpr Seconds pacingInterval = 60;

std::span<const BeatPressure> beatsOfMinute(std::span<const BeatPressure> beats, Seconds end)
{
    const auto beatTime = [](const BeatPressure& beat) { return beat.state.t; };
    return {std::ranges::lower_bound(beats, end - pacingInterval, {}, beatTime),
            std::ranges::lower_bound(beats, end, {}, beatTime)};
}

} // namespace

std::optional<MinuteSummary> summarizeLastMinute(std::span<const BeatPressure> beats, Seconds end)
{
    constexpr std::size_t leastBeats = 15;
    const auto own = beatsOfMinute(beats, end);
    if (own.size() < leastBeats) return std::nullopt;
    const auto average = [own](const auto& pick) { return mean(withoutMissing(toSeries(own, pick))); };
    return MinuteSummary{average([](const BeatPressure& beat) { return beat.estimate.systolic; }),
                         average([](const BeatPressure& beat) { return beat.estimate.diastolic; }),
                         average([](const BeatPressure& beat) { return beat.state.heartRate(); }),
                         average([](const BeatPressure& beat) { return beat.state.vagalTone; })};
}

BreathingPacer::BreathingPacer(Seconds start, std::optional<PerMinute> spontaneousRate)
    : m_start(start),
      m_pace(std::clamp(std::round(spontaneousRate.value_or(fastest)) - 1, slowest + 1.5, fastest - 1)),
      m_since(start)
{}

MmHg BreathingPacer::respiratoryAmplitude(std::span<const BeatPressure> beats, MmHg level) const
{
    std::complex<double> sum;
    for (const BeatPressure& beat : beats)
        sum += (beat.estimate.systolic - level) * std::polar(1.0, 2 * std::numbers::pi * breathsAt(beat.state.t));
    return 2 * std::abs(sum) / toDouble(beats.size());
}

void BreathingPacer::updatePace(std::span<const BeatPressure> beats, Seconds now)
{
    // One mmHg of oscillation counts as much as four mmHg of level, because the level also drifts by itself.
    constexpr double levelWeight = 0.25;
    constexpr PerMinute leastStep = 0.5;
    if (now - m_since < pacingInterval) return;
    const auto minute = summarizeLastMinute(beats, now);
    const auto response = minute ? std::optional(respiratoryAmplitude(beatsOfMinute(beats, now), minute->systolic) -
                                                 levelWeight * minute->systolic)
                                 : std::nullopt;
    m_breaths = breathsAt(now);
    m_since = now;
    const auto before = std::exchange(m_lastResponse, response);
    if (!response) return;
    const bool atEnd = m_step < 0 ? m_pace <= slowest : m_pace >= fastest;
    if ((before && *response < *before) || atEnd) m_step = m_step < 0 ? leastStep : -leastStep;
    m_pace = std::clamp(m_pace + m_step, slowest, fastest);
}

std::pair<Fraction, bool> BreathingPacer::breathAt(Seconds now) const
{
    constexpr Fraction inhaling = 0.4;
    const double breaths = breathsAt(now);
    const Fraction phase = breaths - std::floor(breaths);
    const bool rising = phase < inhaling;
    const Fraction way = rising ? phase / inhaling : (1 - phase) / (1 - inhaling);
    return {(1 - std::cos(std::numbers::pi * way)) / 2, rising};
}

} // namespace sphygma::cuffless
