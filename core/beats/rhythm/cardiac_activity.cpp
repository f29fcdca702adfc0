#include "core/beats/rhythm/cardiac_activity.h"

#include "core/beats/beat_template.h"
#include "core/signal/statistics.h"

#include <algorithm>
#include <cmath>

namespace sphygma::beats {
namespace {

constexpr Seconds activityStepSeconds = 0.01;
/// The lags at which `measureDeflections` responds to noise, to a QRS complex and to a slow wave.
constexpr std::size_t noiseLag = 1;
constexpr std::size_t qrsLag = 3;
constexpr std::size_t waveLag = 10;

SampleBlock readPeriod(const Channel& channel, Episode period)
{
    const std::size_t end = std::min(nearestIndex(period.to * channel.rate), channel.size());
    const std::size_t first = std::min(nearestIndex(period.from * channel.rate), end);
    return channel.read(first, end - first);
}

Series sampleEvery10Ms(const Channel& channel, Seconds from, Seconds to)
{
    std::vector<float> means(nearestIndex((to - from) / activityStepSeconds));
    sampleMeans(channel, from, activityStepSeconds, means);
    return {means.begin(), means.end()};
}

/// Returns how far each value lies from the mean of the two that are `lag` steps before and after it.
Series measureDeflections(SeriesView values, std::size_t lag)
{
    Series deflections(saturatingSub(values.size(), 2 * lag));
    for (std::size_t i = 0; i < deflections.size(); ++i)
        deflections[i] = std::abs(values[i + lag] - (values[i] + values[i + 2 * lag]) / 2);
    return deflections;
}

double measureSwing(SeriesView values)
{
    const auto [lowest, highest] = minAndMax(values);
    return highest - lowest;
}

/// Returns the mean deflection within 5 ms, which includes the mains hum that means over 10 ms remove.
double measureRoughness(const Channel& channel, Episode period)
{
    const Series samples = withoutMissing(toSeries(readPeriod(channel, period), std::identity()));
    return mean(measureDeflections(samples, std::max<std::size_t>(1, nearestIndex(0.005 * channel.rate))));
}

/// Returns whether the samples are missing, or stay at one value, for half of the period.
bool isMissingOrConstant(const Channel& channel, Episode period)
{
    const SampleBlock samples = readPeriod(channel, period);
    std::size_t longest = 0;
    for (std::size_t i = 0, length = 0; i < samples.size(); ++i) {
        length = i > 0 && (samples[i] == samples[i - 1] || std::isnan(samples[i])) ? length + 1 : 1;
        longest = std::max(longest, length);
    }
    return 2 * longest >= samples.size();
}

/// A lead's QRS complexes near a gap, with their usual size, and the noise and the level of the baseline around them.
struct NearbyComplexes {
    static constexpr std::size_t steps = 20;
    std::vector<Series> complexes;
    double deflection = 0;
    double amplitude = 0;
    double noise = 0;
    double level = 0;

    NearbyComplexes(const Channel& lead, SeriesView peaks)
    {
        constexpr Seconds radiusSeconds = 1.5 * steps * activityStepSeconds;
        std::vector<Series> beats;
        for (const Seconds peak : peaks) {
            const SeriesView beat =
                beats.emplace_back(sampleEvery10Ms(lead, peak - radiusSeconds, peak + radiusSeconds));
            complexes.emplace_back(beat.begin() + steps, beat.begin() + 2 * steps);
        }
        deflection = median(
            toSeries(complexes, [](SeriesView qrs) { return std::ranges::max(measureDeflections(qrs, qrsLag)); }));
        amplitude = median(toSeries(complexes, measureSwing));
        noise =
            median(toSeries(beats, [](SeriesView beat) { return quantile(measureDeflections(beat, noiseLag), 0.3); }));
        level = median(toSeries(beats, median));
    }

    /// Returns whether a deflection of the signal is at least `minDeflection` tall, and looks like one of the
    /// complexes.
    bool recurIn(SeriesView signal, double minDeflection) const
    {
        constexpr double minCorrelation = 0.9;
        const Series deflections = measureDeflections(signal, qrsLag);
        for (std::size_t first = 0; first + steps <= signal.size(); ++first)
            if (std::ranges::max(SeriesView(deflections).subspan(first, steps - 2 * qrsLag)) >= minDeflection &&
                std::ranges::any_of(complexes, [&](SeriesView qrs) {
                    return correlation(signal.subspan(first, steps), qrs) > minCorrelation;
                }))
                return true;
        return false;
    }
};

} // namespace

CardiacActivity examineEcgLead(const Channel& lead, Episode gap, SeriesView nearbyPeaks)
{
    constexpr Seconds qrsMarginSeconds = 0.2;
    constexpr Seconds tWaveSeconds = 0.6;
    // The limits are relative to the nearby beats.
    constexpr Fraction minNoiseRatio = 0.1;
    constexpr Fraction maxDeflectionRatio = 0.45;
    constexpr Fraction maxWaveRatio = 0.1;
    constexpr Fraction maxSwingRatio = 0.8;
    constexpr double maxLevelShiftRatio = 2;
    constexpr double maxRoughnessRatio = 4;
    constexpr Fraction toleratedRoughnessRatio = 0.05;
    const Episode baseline{gap.from + tWaveSeconds, gap.to - qrsMarginSeconds};
    if (isMissingOrConstant(lead, baseline)) return CardiacActivity::Disconnected;
    const NearbyComplexes usual(lead, nearbyPeaks);
    const Series signal = sampleEvery10Ms(lead, gap.from + qrsMarginSeconds, gap.to - qrsMarginSeconds / 2);
    if (mean(measureDeflections(signal, noiseLag)) < minNoiseRatio * usual.noise ||
        std::abs(median(signal) - usual.level) > maxLevelShiftRatio * usual.amplitude)
        return CardiacActivity::Disconnected;
    // An open lead picks up mains hum.
    const double usualRoughness = median(
        toSeries(nearbyPeaks, [&lead](Seconds peak) { return measureRoughness(lead, {peak + 0.1, peak + 0.3}); }));
    if (measureRoughness(lead, baseline) >
        std::max(maxRoughnessRatio * usualRoughness, toleratedRoughnessRatio * usual.amplitude))
        return CardiacActivity::Obscured;
    // Ventricular fibrillation has no QRS complexes either, but it has waves throughout.
    const bool hasWaves = median(measureDeflections(signal, waveLag)) >= maxWaveRatio * usual.amplitude;
    const Series deflections = measureDeflections(signal, qrsLag);
    const double maxDeflection = maxDeflectionRatio * usual.deflection;
    if (std::ranges::max(deflections) >= maxDeflection) {
        // In strong noise, something always looks like a QRS complex.
        const bool standsOut = median(deflections) < maxDeflection / 2;
        return standsOut && usual.recurIn(signal, maxDeflection) ? CardiacActivity::Beating : CardiacActivity::Obscured;
    }
    // An overloaded amplifier shows nothing while it drifts back to its baseline.
    const bool drifts =
        measureSwing(sampleEvery10Ms(lead, baseline.from, baseline.to)) > maxSwingRatio * usual.amplitude;
    return hasWaves || drifts ? CardiacActivity::Obscured : CardiacActivity::Silent;
}

CardiacActivity examinePulseWave(const BeatDetection& detection, Episode gap)
{
    // A monitor may delay the pulse of the last beat by this much.
    constexpr Seconds maxDelaySeconds = 1.8;
    constexpr std::size_t comparedPulses = 7;
    constexpr Seconds comparedSeconds = 20;
    constexpr Fraction minPulseRatio = 0.3;
    constexpr std::size_t upstrokeSteps = 15;
    const Channel& channel = detection.recording->channels[detection.pulse->channel];
    const Episode searched{gap.from + std::min(gap.duration() / 2, maxDelaySeconds), gap.to};
    if (isMissingOrConstant(channel, searched)) return CardiacActivity::Disconnected;

    const auto pulsesIn = [&all = detection.pulse->marks](Episode period) {
        return std::span(std::ranges::lower_bound(all, period.from, {}, &PulseWave::steepest),
                         std::ranges::lower_bound(all, period.to, {}, &PulseWave::steepest));
    };
    const auto earlier = pulsesIn({searched.from - comparedSeconds, searched.from});
    if (earlier.empty()) return CardiacActivity::Obscured;
    const double minHeight = minPulseRatio * median(toSeries(earlier.last(std::min(earlier.size(), comparedPulses)),
                                                             std::mem_fn(&PulseWave::height)));
    if (std::ranges::any_of(pulsesIn(searched), [&](const PulseWave& wave) {
            return wave.height > minHeight &&
                   detection.pulse->flaws.worstArtifactIn(wave.foot, wave.foot) < Artifact::Movement;
        }))
        return CardiacActivity::Beating;

    const Series signal = sampleEvery10Ms(channel, searched.from, searched.to);
    const double sign = detection.pulsePolarity() == Polarity::Upright ? 1 : -1;
    for (std::size_t i = upstrokeSteps; i < signal.size(); ++i)
        if (sign * (signal[i] - signal[i - upstrokeSteps]) > minHeight) return CardiacActivity::Obscured;
    return CardiacActivity::Silent;
}

} // namespace sphygma::beats
