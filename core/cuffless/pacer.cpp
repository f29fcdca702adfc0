#include "core/cuffless/pacer.h"

#include "core/signal/statistics.h"

#include <algorithm>
#include <complex>
#include <numbers>
#include <utility>

namespace sphygma::cuffless {
namespace {

constexpr Seconds roundLength = 60;

std::span<const BeatPressure> beatsOfMinute(std::span<const BeatPressure> beats, Seconds end)
{
    const auto timeOf = [](const BeatPressure& beat) { return beat.state.t; };
    return {std::ranges::lower_bound(beats, end - roundLength, {}, timeOf),
            std::ranges::lower_bound(beats, end, {}, timeOf)};
}

} // namespace

std::optional<MinuteSummary> minuteBefore(std::span<const BeatPressure> beats, Seconds end)
{
    constexpr std::size_t leastBeats = 15;
    const auto own = beatsOfMinute(beats, end);
    if (own.size() < leastBeats) return std::nullopt;
    const auto meanOf = [own](const auto& pick) { return mean(known(seriesOf(own, pick))); };
    return MinuteSummary{meanOf([](const BeatPressure& beat) { return beat.estimate.systolic; }),
                         meanOf([](const BeatPressure& beat) { return beat.estimate.diastolic; }),
                         meanOf([](const BeatPressure& beat) { return beat.state.heartRate(); }),
                         meanOf([](const BeatPressure& beat) { return beat.state.vagalTone; })};
}

Pacer::Pacer(Seconds start, std::optional<PerMinute> own)
    : m_start(start),
      m_pace(std::clamp(std::round(own.value_or(fastest)) - 1, slowest + 1.5, fastest - 1)),
      m_since(start)
{}

MmHg Pacer::swingIn(std::span<const BeatPressure> beats, MmHg level) const
{
    std::complex<double> sum;
    for (const BeatPressure& beat : beats)
        sum += (beat.estimate.systolic - level) * std::polar(1.0, 2 * std::numbers::pi * breathsAt(beat.state.t));
    return 2 * std::abs(sum) / real(beats.size());
}

void Pacer::follow(std::span<const BeatPressure> beats, Seconds now)
{
    // A mmHg of swing counts as much as four of level, which also drifts by itself.
    constexpr double levelWeight = 0.25;
    constexpr PerMinute leastStep = 0.5;
    if (now - m_since < roundLength) return;
    const auto minute = minuteBefore(beats, now);
    const auto answer =
        minute ? std::optional(swingIn(beatsOfMinute(beats, now), minute->systolic) - levelWeight * minute->systolic)
               : std::nullopt;
    m_breaths = breathsAt(now);
    m_since = now;
    const auto before = std::exchange(m_lastAnswer, answer);
    if (!answer) return;
    const bool atEnd = m_step < 0 ? m_pace <= slowest : m_pace >= fastest;
    if ((before && *answer < *before) || atEnd) m_step = m_step < 0 ? leastStep : -leastStep;
    m_pace = std::clamp(m_pace + m_step, slowest, fastest);
}

std::pair<Fraction, bool> Pacer::breathAt(Seconds now) const
{
    constexpr Fraction inhaling = 0.4;
    const double breaths = breathsAt(now);
    const Fraction phase = breaths - std::floor(breaths);
    const bool rising = phase < inhaling;
    const Fraction way = rising ? phase / inhaling : (1 - phase) / (1 - inhaling);
    return {(1 - std::cos(std::numbers::pi * way)) / 2, rising};
}

} // namespace sphygma::cuffless
