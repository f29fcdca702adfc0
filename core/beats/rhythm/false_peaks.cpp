#include "core/beats/rhythm/false_peaks.h"

#include "core/beats/beat_template.h"
#include "core/beats/rhythm/cardiac_activity.h"
#include "core/signal/statistics.h"

#include <algorithm>
#include <cmath>

namespace sphygma::beats {
namespace {

double medianOfPeaks(std::span<const RPeak> peaks, float RPeak::* measure)
{
    return median(toSeries(peaks, std::mem_fn(measure)));
}

/// Returns whether the small peaks in a gap between the `usual` ones are noise or other small waves.
bool areNoise(const Channel& ecg, Episode gap, std::span<const RPeak> small, std::span<const RPeak> usual)
{
    constexpr double minBeatProminenceRatio = 4;
    constexpr double maxNoiseProminenceRatio = 2.5;
    constexpr Fraction minBeatSharpnessRatio = 0.6;
    const double prominence = medianOfPeaks(small, &RPeak::prominence);
    // The QRS complex may shrink with a change of posture, but it stays sharp and stands out.
    if (prominence > minBeatProminenceRatio &&
        medianOfPeaks(small, &RPeak::sharpness) > minBeatSharpnessRatio * medianOfPeaks(usual, &RPeak::sharpness))
        return false;
    const CardiacActivity activity = examineEcgLead(ecg, gap, toSeries(usual, std::mem_fn(&RPeak::at)));
    return activity == CardiacActivity::Silent ||
           (activity == CardiacActivity::Obscured && prominence < maxNoiseProminenceRatio);
}

BeatTemplate extractWave(const Channel& ecg, Seconds centre)
{
    constexpr Seconds radiusSeconds = 0.09;
    return {ecg, centre - radiusSeconds, centre + radiusSeconds};
}

/// Returns the median waveform at `offset` from the peaks.
BeatTemplate extractUsualWave(const Channel& ecg, std::span<const RPeak> peaks, Seconds offset)
{
    std::vector<BeatTemplate> waves(peaks.size());
    std::vector<const BeatTemplate*> pointers(peaks.size());
    for (std::size_t i = 0; i < peaks.size(); ++i)
        pointers[i] = &(waves[i] = extractWave(ecg, peaks[i].at + offset));
    return BeatTemplate::pointwiseMedian(pointers);
}

/// Returns whether most of the small peaks are like the P waves of the `usual` beats, as in complete heart block.
bool arePWaves(const Channel& ecg, std::span<const RPeak> small, std::span<const RPeak> usual)
{
    constexpr std::size_t maxExaminedPeaks = 15;
    constexpr double minCorrelation = 0.8;
    constexpr double maxLogAmplitudeRatio = 0.5;
    const BeatTemplate qrs = extractUsualWave(ecg, usual, 0);
    std::vector<BeatTemplate> beforeQrs(22);
    for (std::size_t step = 0; step < beforeQrs.size(); ++step)
        beforeQrs[step] = extractUsualWave(ecg, usual, -0.1 - 0.01 * toDouble(step));
    small = small.first(std::min(small.size(), maxExaminedPeaks));
    const auto matches = std::ranges::count_if(small, [&](const RPeak& peak) {
        const BeatTemplate wave = extractWave(ecg, peak.at);
        return std::ranges::any_of(beforeQrs, [&](const BeatTemplate& earlier) {
            return wave.correlationWith(earlier) > std::max(minCorrelation, wave.correlationWith(qrs)) &&
                   std::abs(std::log(wave.amplitude() / earlier.amplitude())) < maxLogAmplitudeRatio;
        });
    });
    return 2 * matches > std::ssize(small);
}

/// The peaks at the start of `later` that are smaller than a share of the `usual` ones, and the gap that they lie in.
struct SmallPeaks {
    std::span<const RPeak> peaks;
    Episode gap;

    SmallPeaks(std::span<const RPeak> usual, std::span<const RPeak> later, Fraction maxHeightRatio, Seconds duration)
    {
        const double maxHeight = maxHeightRatio * medianOfPeaks(usual, &RPeak::height);
        const auto end = std::ranges::find_if(later, [=](const RPeak& peak) { return peak.height >= maxHeight; });
        peaks = {later.begin(), end};
        gap = {usual.back().at, end != later.end() ? end->at : duration};
    }

    bool couldFillPause() const
    {
        return !peaks.empty() && gap.duration() >= minPauseSeconds && gap.duration() <= maxAsystoleSeconds;
    }
};

} // namespace

void removePeaksInAsystole(const Channel& ecg, std::vector<RPeak>& peaks)
{
    constexpr std::size_t minComparedBeats = 2;
    constexpr std::size_t maxComparedBeats = 5;
    constexpr Fraction maxPWaveHeightRatio = 0.55;
    constexpr Fraction maxNoiseHeightRatio = 0.2;
    std::size_t kept = 0;
    for (std::size_t i = 0; i < peaks.size();) {
        std::size_t passed = 1;
        if (kept >= minComparedBeats && peaks[i].height < maxPWaveHeightRatio * peaks[kept - 1].height) {
            const auto usual = std::span(peaks).first(kept).last(std::min(kept, maxComparedBeats));
            const SmallPeaks waves(usual, std::span(peaks).subspan(i), maxPWaveHeightRatio, ecg.duration());
            const SmallPeaks noise(usual, std::span(peaks).subspan(i), maxNoiseHeightRatio, ecg.duration());
            if (waves.couldFillPause() && arePWaves(ecg, waves.peaks, usual))
                i += waves.peaks.size();
            else if (noise.couldFillPause() && areNoise(ecg, noise.gap, noise.peaks, usual))
                i += noise.peaks.size();
            else
                passed = std::max(passed, noise.peaks.size());
        }
        for (const std::size_t end = std::min(i + passed, peaks.size()); i < end;)
            peaks[kept++] = peaks[i++];
    }
    peaks.resize(kept);
}

} // namespace sphygma::beats
