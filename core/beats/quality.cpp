#include "core/beats/quality.h"

#include "core/beats/beat_template.h"
#include "core/beats/electrode_motion.h"
#include "core/signal/filters.h"
#include "core/signal/kernels.h"
#include "core/signal/statistics.h"

#include <algorithm>

namespace sphygma::beats {
namespace {

/// Each beat's features are median-filtered over this many beats on either side.
constexpr std::size_t qualityRadiusBeats = 4;
/// A longer time without beats is unreadable, unless the analysis of the rhythm finds it to be a pause.
constexpr Seconds maxBeatlessSeconds = 8;

using BeatArtifacts = std::vector<std::optional<Artifact>>;

Series medianFilterBeats(SeriesView values, std::size_t radius = qualityRadiusBeats)
{
    const std::size_t length = 2 * radius + 1;
    Series medians(values.size(), values.size() <= length ? median(values) : 0);
    if (values.size() <= length) return medians;

    // Each window is a column of a table, so that a sorting network sorts many windows at once.
    constexpr std::size_t width = 8 * kernels::laneCount;
    const std::size_t windows = values.size() - 2 * radius;
    std::vector<float> narrow(values.size() + width);
    std::ranges::transform(values, narrow.begin(), [](double value) { return static_cast<float>(value); });
    std::vector<float> table(length * width);
    for (std::size_t first = 0; first < windows; first += width) {
        for (std::size_t row = 0; row < length; ++row)
            std::copy_n(&narrow[first + row], width, &table[row * width]);
        kernels::sortColumns(table, width);
        std::copy_n(&table[radius * width], std::min(width, windows - first), &medians[first + radius]);
    }
    // At the ends the window is shifted, so that it keeps its length.
    std::ranges::fill(std::span(medians).first(radius), medians[radius]);
    std::ranges::fill(std::span(medians).last(radius), medians[windows + radius - 1]);
    return medians;
}

bool isBeatHidden(std::optional<Artifact> artifact)
{
    return artifact && hidesBeats(*artifact);
}

/// Downgrades a short unreadable burst between clean beats to a motion artefact if the beats' height stays the same.
/// The noise spoils their waveform, but the detector is still following them.
void downgradeShortBursts(SeriesView heights, BeatArtifacts& artifacts)
{
    constexpr std::size_t maxBurstBeats = 30;
    constexpr std::size_t contextBeats = 60;
    constexpr std::size_t minCleanBeats = 10;
    constexpr double minHeightRatio = 0.6;
    constexpr int maxHeightRatio = 2;
    for (std::size_t first = 0, end = 0; first < artifacts.size(); first = end + 1) {
        for (end = first; end < artifacts.size() && artifacts[end] == Artifact::Unreadable;)
            ++end;
        if (end == first || end - first > maxBurstBeats) continue;
        Series clean;
        for (std::size_t i = saturatingSub(first, contextBeats); i < std::min(end + contextBeats, artifacts.size());
             ++i)
            if (!artifacts[i]) clean.push_back(heights[i]);
        const double ratio = median(heights.subspan(first, end - first)) / median(clean);
        if (clean.size() >= minCleanBeats && ratio > minHeightRatio && ratio < maxHeightRatio)
            std::ranges::fill(std::span(artifacts).subspan(first, end - first), Artifact::Movement);
    }
}

/// Marks short runs of accepted beats between rejected ones as unreadable, because noise briefly resembles beats by
/// chance.
void rejectIsolatedRuns(BeatArtifacts& artifacts, std::size_t minCleanBeats)
{
    constexpr int longRunFactor = 10;
    for (auto first = artifacts.begin(); first != artifacts.end();) {
        const auto end = std::find_if(first, artifacts.end(), isBeatHidden);
        const bool whole = first == artifacts.begin() && end == artifacts.end();
        const bool anyClean = std::count(first, end, std::nullopt) >= static_cast<std::ptrdiff_t>(minCleanBeats);
        if (!whole && !anyClean && end - first < longRunFactor * static_cast<std::ptrdiff_t>(minCleanBeats))
            std::fill(first, end, Artifact::Unreadable);
        first = std::find_if_not(end, artifacts.end(), isBeatHidden);
    }
}

/// Converts the ratings of the beats into segments. A beat's rating extends half-way to each neighbour.
ArtifactSegments toArtifactSegments(const Channel& channel, SeriesView times, const BeatArtifacts& artifacts)
{
    std::vector<Segment> segments = findSampleArtifacts(channel);
    for (std::size_t i = 0; i <= times.size(); ++i) {
        const Seconds before = i > 0 ? times[i - 1] : 0;
        const Seconds after = i < times.size() ? times[i] : channel.duration();
        if (after - before > maxBeatlessSeconds || times.empty())
            segments.push_back({before + (i > 0 ? 1 : 0), after - (i < times.size() ? 1 : 0), Artifact::Unreadable});
        if (i < times.size() && artifacts[i])
            segments.push_back({i > 0 ? (before + after) / 2 : 0,
                                i + 1 < times.size() ? (after + times[i + 1]) / 2 : channel.duration(), *artifacts[i]});
    }
    return ArtifactSegments(segments);
}

/// Returns the median height of the artefact-free beats, or 0 if there are none.
double medianCleanHeight(SeriesView heights, const BeatArtifacts& artifacts)
{
    Series clean;
    for (std::size_t i = 0; i < heights.size(); ++i)
        if (!artifacts[i]) clean.push_back(heights[i]);
    return clean.empty() ? 0 : median(clean);
}

/// Marks suspect beats that are tiny compared with the recording's clean ones as lead-off, since they are the noise of
/// an open input.
void markLeadOff(SeriesView heights, BeatArtifacts& artifacts)
{
    constexpr Fraction leadOffHeightRatio = 0.08;
    const double threshold = leadOffHeightRatio * medianCleanHeight(heights, artifacts);
    const Series local = medianFilterBeats(heights);
    for (std::size_t i = 0; i < heights.size(); ++i)
        if (artifacts[i] && local[i] < threshold) artifacts[i] = Artifact::LeadOff;
}

/// Returns the log height change to the previous or the second previous beat, whichever is smaller.
Series computeHeightChanges(SeriesView heights)
{
    Series changes(heights.size());
    for (std::size_t i = 0; i < heights.size(); ++i) {
        const auto changeTo = [&](std::size_t distance) {
            return std::abs(std::log(
                heights[i] / heights[i >= distance ? i - distance : std::min(i + distance, heights.size() - 1)]));
        };
        changes[i] = std::min(changeTo(1), changeTo(2));
    }
    return changes;
}

/// Returns the lower quartile of the height changes over one or two minutes. A rhythm with ectopic beats has steady
/// runs, while noise has none.
Series computeHeightVariation(Series changes)
{
    constexpr std::size_t radiusBeats = 60;
    constexpr std::size_t strideBeats = 10;
    const Series local = medianFilterBeats(changes);
    for (std::size_t i = 0; i < changes.size(); ++i)
        changes[i] = i % strideBeats == 0 ? quantile(centredWindow(local, i, radiusBeats), 0.25) : changes[i - 1];
    return changes;
}

/// Marks the clean beats whose height is steady, both nearby and over half a minute, or that are very prominent.
std::vector<bool> findSteadyBeats(SeriesView heightChanges, SeriesView prominence, const BeatArtifacts& artifacts)
{
    constexpr std::size_t radiusBeats = 18;
    constexpr double maxLastingChange = 0.055;
    constexpr double maxNearbyChange = 0.1;
    constexpr double minProminenceRatio = 12;
    const Series lasting = medianFilterBeats(heightChanges, radiusBeats);
    const Series nearby = medianFilterBeats(heightChanges);
    std::vector<bool> steady(artifacts.size());
    for (std::size_t i = 0; i < steady.size(); ++i)
        steady[i] = !artifacts[i] && (prominence[i] > minProminenceRatio ||
                                      (lasting[i] < maxLastingChange && nearby[i] < maxNearbyChange));
    return steady;
}

std::optional<Artifact> rateQrsQuality(double similarity, double prominence, double heightVariation)
{
    constexpr double neutralProminenceRatio = 2.5;
    constexpr double maxProminenceOctaves = 2.0;
    constexpr double octavesPerPointBelow = 0.4;
    constexpr double octavesPerPointAbove = 0.6;
    constexpr double neutralCorrelation = 0.7;
    constexpr double correlationPerPoint = 0.1;
    constexpr double toleratedLogVariation = 0.085;
    constexpr double logVariationPerPoint = 0.01;
    constexpr int exemptProminenceRatio = 9;
    constexpr int exemptionRampRatio = 3;
    constexpr int minReadablePoints = 1;
    constexpr int minCleanPoints = 3;

    // Noise occasionally has a high correlation or a high prominence, but rarely both.
    const double prominenceOctaves = std::min(std::log2(prominence / neutralProminenceRatio), maxProminenceOctaves);
    double evidence = (similarity - neutralCorrelation) / correlationPerPoint +
                      prominenceOctaves / (prominenceOctaves < 0 ? octavesPerPointBelow : octavesPerPointAbove);
    // Electrode motion has both, but its height keeps changing. So does that of ectopic beats, which are exempt
    // because they are more prominent.
    evidence -= std::max(0.0, heightVariation - toleratedLogVariation) / logVariationPerPoint *
                std::clamp((exemptProminenceRatio - prominence) / exemptionRampRatio, 0.0, 1.0);
    if (evidence < minReadablePoints) return Artifact::Unreadable;
    return evidence < minCleanPoints ? std::optional(Artifact::Movement) : std::nullopt;
}

enum class ElectrodeMotion : std::uint8_t { Reject, Ignore };

ArtifactSegments rateComplexes(const Channel& ecg, std::span<const RPeak> peaks, ElectrodeMotion motion)
{
    constexpr Seconds beforePeakSeconds = 0.14;
    constexpr Seconds afterPeakSeconds = 0.22;
    constexpr std::size_t minCleanRunBeats = 3;
    std::vector<BeatTemplate> templates;
    templates.reserve(peaks.size());
    for (const RPeak& peak : peaks)
        templates.emplace_back(ecg, peak.at - beforePeakSeconds, peak.at + afterPeakSeconds);
    const Series similarity = medianFilterBeats(computeNeighbourCorrelations(templates));
    const Series prominence = medianFilterBeats(toSeries(peaks, [](const RPeak& peak) { return peak.prominence; }));

    BeatArtifacts artifacts(peaks.size());
    const Series heights = toSeries(peaks, [](const RPeak& peak) { return peak.height; });
    const Series heightChanges = computeHeightChanges(heights);
    const Series heightVariation = computeHeightVariation(heightChanges);
    for (std::size_t i = 0; i < peaks.size(); ++i)
        artifacts[i] = rateQrsQuality(similarity[i], prominence[i], heightVariation[i]);
    markLeadOff(heights, artifacts);
    downgradeShortBursts(heights, artifacts);
    if (motion == ElectrodeMotion::Reject)
        for (const BeatRange run : findElectrodeMotion(
                 {peaks, templates, heightChanges, findSteadyBeats(heightChanges, prominence, artifacts)}))
            for (std::optional<Artifact>& artifact : std::span(artifacts).subspan(run.first, run.size()))
                artifact = std::max(artifact, std::optional(Artifact::Unreadable));
    rejectIsolatedRuns(artifacts, minCleanRunBeats);
    return toArtifactSegments(ecg, toSeries(peaks, [](const RPeak& peak) { return peak.at; }), artifacts);
}

} // namespace

ArtifactSegments findEcgArtifacts(const Channel& ecg, std::span<const RPeak> peaks)
{
    return rateComplexes(ecg, peaks, ElectrodeMotion::Reject);
}

ArtifactSegments findArtifactsInUnknownSignal(const Channel& channel, std::span<const RPeak> peaks)
{
    return rateComplexes(channel, peaks, ElectrodeMotion::Ignore);
}

ArtifactSegments findPulseArtifacts(const Channel& pulse, std::span<const PulseWave> waves)
{
    constexpr Seconds beforeUpstrokeSeconds = 0.25;
    constexpr Seconds afterUpstrokeSeconds = 0.55;
    constexpr double minCleanCorrelation = 0.93;
    constexpr double minSinglePulseCorrelation = 0.7;
    constexpr double maxCleanHeightRatio = 2.5;
    constexpr double minReadableCorrelation = 0.8;
    constexpr double minReadableCorrelationIfVarying = 0.96;
    constexpr double maxSteadyLogVariation = 0.125;
    constexpr std::size_t minCleanRunBeats = 6;
    const Series times = toSeries(waves, [](const PulseWave& wave) { return wave.foot; });
    const Series heights = toSeries(waves, [](const PulseWave& wave) { return wave.height; });
    std::vector<BeatTemplate> templates;
    templates.reserve(waves.size());
    for (const PulseWave& wave : waves)
        templates.emplace_back(pulse, wave.steepest - beforeUpstrokeSeconds, wave.steepest + afterUpstrokeSeconds);
    const Series singleSimilarity = computeNeighbourCorrelations(templates);
    const Series similarity = medianFilterBeats(singleSimilarity);
    const Series heightVariation = computeHeightVariation(computeHeightChanges(heights));
    const Series medianHeight = medianFilterBeats(heights, 2 * qualityRadiusBeats);

    BeatArtifacts artifacts(waves.size());
    for (std::size_t i = 0; i < waves.size(); ++i) {
        if (similarity[i] < minCleanCorrelation || singleSimilarity[i] < minSinglePulseCorrelation ||
            heights[i] > maxCleanHeightRatio * medianHeight[i])
            artifacts[i] = Artifact::Movement;
        if (similarity[i] <
            (heightVariation[i] > maxSteadyLogVariation ? minReadableCorrelationIfVarying : minReadableCorrelation))
            artifacts[i] = Artifact::Unreadable;
    }
    markLeadOff(heights, artifacts);
    downgradeShortBursts(heights, artifacts);
    rejectIsolatedRuns(artifacts, minCleanRunBeats);
    return toArtifactSegments(pulse, times, artifacts);
}

} // namespace sphygma::beats
