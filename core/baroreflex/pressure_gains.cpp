#include "core/baroreflex/pressure_gains.h"

#include "core/baroreflex/even_series.h"
#include "core/signal/statistics.h"

#include <algorithm>

namespace sphygma::baroreflex {
namespace {

// Less a hair, for steps of just that size.
constexpr MmHg leastPressureStep = 1 - 1e-9;
constexpr Milliseconds leastIntervalStep = 5 - 1e-9;
constexpr double leastCorrelation = 0.85;
constexpr std::size_t leastSteps = 2;
constexpr std::size_t leastBeatsInSequences = 9;

/// The runs of steps, each from a value to the next, that go by `least` or more in the direction of `sign`.
std::vector<Run> rampsIn(SeriesView values, double sign, double least)
{
    std::vector<Run> ramps =
        runsWhere(backBy(values.size(), 1), [&](std::size_t i) { return sign * (values[i + 1] - values[i]) >= least; });
    std::erase_if(ramps, [](Run ramp) { return ramp.size() < leastSteps; });
    return ramps;
}

Sequences sequencesAt(const Tachogram& beats, int lag)
{
    const auto shift = static_cast<std::size_t>(lag);
    Sequences found{lag, 0, 0, {}, {}};
    Series slopes;
    std::size_t answered = 0;
    std::size_t beatsInSequences = 0;
    for (const Run run : beats.normalRuns()) {
        const SeriesView pressures = SeriesView(beats.systolic).subspan(run.first, backBy(run.size(), shift));
        for (const double sign : {1, -1}) {
            for (const Run ramp : rampsIn(pressures, sign, leastPressureStep)) {
                const SeriesView intervals =
                    SeriesView(beats.intervalsMs).subspan(run.first + shift + ramp.first, ramp.size() + 1);
                const std::size_t before = slopes.size();
                for (const Run part : rampsIn(intervals, sign, leastIntervalStep)) {
                    const SeriesView x = pressures.subspan(ramp.first + part.first, part.size() + 1);
                    const SeriesView y = intervals.subspan(part.first, x.size());
                    if (correlation(x, y) < leastCorrelation) continue;
                    slopes.push_back(fitLine(x, y).value_or(Line{}).slope);
                    beatsInSequences += x.size();
                }
                ++found.ramps;
                answered += std::min<std::size_t>(slopes.size() - before, 1);
            }
        }
    }
    found.count = slopes.size();
    if (found.ramps > 0) found.effectiveness = real(answered) / real(found.ramps);
    if (beatsInSequences >= leastBeatsInSequences) found.gain = mean(slopes);
    return found;
}

BandGain gainIn(Band band, const Curve& gain, const Curve& coherence)
{
    constexpr Fraction coherent = 0.5;
    Series gains;
    Series coherences;
    Fraction highest = 0;
    for (std::size_t i = 0; i < gain.values.size(); ++i) {
        if (!band.holds(gain.position(real(i)))) continue;
        highest = std::max(highest, coherence.values[i]);
        if (coherence.values[i] <= coherent) continue;
        gains.push_back(gain.values[i]);
        coherences.push_back(coherence.values[i]);
    }
    return gains.empty() ? BandGain{std::nullopt, highest} : BandGain{mean(gains), mean(coherences)};
}

} // namespace

Sequences sequencesOf(const Tachogram& beats, std::optional<int> lag)
{
    if (lag) return sequencesAt(beats, *lag);
    return std::ranges::max({sequencesAt(beats, 0), sequencesAt(beats, 1), sequencesAt(beats, 2)}, {},
                            &Sequences::count);
}

std::optional<SpectralGain> spectralGainOf(const Tachogram& beats)
{
    constexpr Seconds segment = 50;
    constexpr std::size_t leastSegments = 7;
    const Welch welch = spectraOf(beats, beats.systolic, beats.intervalsMs, segment);
    if (welch.segments() < leastSegments) return std::nullopt;
    const Curve gain = welch.gain();
    const Curve coherence = welch.coherence();
    return SpectralGain{gainIn(lowBand, gain, coherence), gainIn(highBand, gain, coherence)};
}

} // namespace sphygma::baroreflex
