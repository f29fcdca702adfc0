#include "core/baroreflex/pressure_gains.h"

#include "core/baroreflex/beat_spectra.h"
#include "core/signal/statistics.h"

#include <algorithm>

namespace sphygma::baroreflex {
namespace {

// The thresholds are reduced by a tiny amount, so that a step of exactly that size passes despite rounding.
constexpr MmHg minPressureStepMmHg = 1 - 1e-9;
constexpr Milliseconds minIntervalStepMs = 5 - 1e-9;
constexpr double minSequenceCorrelation = 0.85;
constexpr std::size_t minRampSteps = 2;
constexpr std::size_t minBeatsInSequences = 9;

/// Finds the runs of consecutive steps that each change by at least `minStep` in the direction of `sign`.
std::vector<BeatRange> findMonotonicRuns(SeriesView values, double sign, double minStep)
{
    std::vector<BeatRange> ramps = findRuns(
        saturatingSub(values.size(), 1), [&](std::size_t i) { return sign * (values[i + 1] - values[i]) >= minStep; });
    std::erase_if(ramps, [](BeatRange ramp) { return ramp.size() < minRampSteps; });
    return ramps;
}

SequenceResult findSequencesAtLag(const Tachogram& beats, int lag)
{
    const auto shift = static_cast<std::size_t>(lag);
    SequenceResult found{lag, 0, 0, {}, {}};
    Series slopes;
    std::size_t rampsWithSequence = 0;
    std::size_t beatsInSequences = 0;
    for (const BeatRange run : beats.normalRuns()) {
        const SeriesView pressures = SeriesView(beats.systolic).subspan(run.first, saturatingSub(run.size(), shift));
        for (const double sign : {1, -1}) {
            for (const BeatRange ramp : findMonotonicRuns(pressures, sign, minPressureStepMmHg)) {
                const SeriesView intervals =
                    SeriesView(beats.intervalsMs).subspan(run.first + shift + ramp.first, ramp.size() + 1);
                const std::size_t before = slopes.size();
                for (const BeatRange part : findMonotonicRuns(intervals, sign, minIntervalStepMs)) {
                    const SeriesView x = pressures.subspan(ramp.first + part.first, part.size() + 1);
                    const SeriesView y = intervals.subspan(part.first, x.size());
                    if (correlation(x, y) < minSequenceCorrelation) continue;
                    slopes.push_back(fitLine(x, y).value_or(Line{}).slope);
                    beatsInSequences += x.size();
                    const std::size_t first = run.first + ramp.first + part.first;
                    found.sequences.push_back({first, first + x.size()});
                }
                ++found.ramps;
                rampsWithSequence += std::min<std::size_t>(slopes.size() - before, 1);
            }
        }
    }
    found.count = slopes.size();
    if (found.ramps > 0) found.effectiveness = toDouble(rampsWithSequence) / toDouble(found.ramps);
    if (beatsInSequences >= minBeatsInSequences) found.gain = mean(slopes);
    return found;
}

BandGain computeBandGain(FrequencyBand band, const Curve& gain, const Curve& coherence)
{
    constexpr Fraction minCoherence = 0.5;
    Series gains;
    Series coherences;
    Fraction highest = 0;
    for (std::size_t i = 0; i < gain.values.size(); ++i) {
        if (!band.contains(gain.position(toDouble(i)))) continue;
        highest = std::max(highest, coherence.values[i]);
        if (coherence.values[i] <= minCoherence) continue;
        gains.push_back(gain.values[i]);
        coherences.push_back(coherence.values[i]);
    }
    return gains.empty() ? BandGain{std::nullopt, highest} : BandGain{mean(gains), mean(coherences)};
}

} // namespace

SequenceResult computeSequenceMethod(const Tachogram& beats, std::optional<int> lag)
{
    if (lag) return findSequencesAtLag(beats, *lag);
    return std::ranges::max({findSequencesAtLag(beats, 0), findSequencesAtLag(beats, 1), findSequencesAtLag(beats, 2)},
                            {}, &SequenceResult::count);
}

std::optional<SpectralGain> computeSpectralGain(const Tachogram& beats)
{
    constexpr Seconds segmentSeconds = 50;
    constexpr std::size_t minSegments = 7;
    constexpr Hertz maxFrequencyHz = 0.5;
    const WelchEstimator welch = computeBeatSpectra(beats, beats.systolic, beats.intervalsMs, segmentSeconds);
    if (welch.segmentCount() < minSegments) return std::nullopt;
    Curve gain = welch.gain();
    Curve coherence = welch.coherence();
    for (Curve* curve : {&gain, &coherence})
        curve->values.resize(nearestIndex(maxFrequencyHz / curve->step) + 1);
    return SpectralGain{computeBandGain(lowBand, gain, coherence), computeBandGain(highBand, gain, coherence), gain,
                        coherence};
}

std::optional<MsPerMmHg> computeXbrs(const Tachogram& beats)
{
    // The series are taken once a second, so these counts are seconds too.
    constexpr std::size_t windowSamples = 10;
    constexpr std::size_t maxDelaySamples = 5;
    constexpr double minCorrelation = 0.632;
    constexpr std::size_t minWindows = 10;
    const auto everySecond = [](SeriesView values) {
        Series kept;
        for (std::size_t i = 0; i < values.size(); i += nearestIndex(tachogramResamplingHz))
            kept.push_back(values[i]);
        return kept;
    };
    Series logGains;
    forEachResampledPart(
        beats, beats.systolic, beats.intervalsMs, windowSamples + maxDelaySamples,
        [&](SeriesView input, SeriesView output) {
            const Series pressures = everySecond(input);
            const Series intervals = everySecond(output);
            for (std::size_t first = 0; first + windowSamples + maxDelaySamples <= pressures.size(); ++first) {
                const SeriesView x = SeriesView(pressures).subspan(first, windowSamples);
                const auto delayedBy = [&](std::size_t delay) {
                    return SeriesView(intervals).subspan(first + delay, windowSamples);
                };
                std::array<double, maxDelaySamples + 1> correlations{};
                for (std::size_t delay = 0; delay < correlations.size(); ++delay)
                    correlations.at(delay) = correlation(x, delayedBy(delay));
                if (const std::size_t best = indexOfMaximum(correlations);
                    correlations.at(best) >= minCorrelation && standardDeviation(x) > 1e-6)
                    logGains.push_back(std::log(standardDeviation(delayedBy(best)) / standardDeviation(x)));
            }
        });
    return logGains.size() >= minWindows ? std::optional(std::exp(mean(logGains))) : std::nullopt;
}

} // namespace sphygma::baroreflex
