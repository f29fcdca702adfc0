#include "core/beats/rhythm/pauses.h"

#include "core/beats/rhythm/cardiac_activity.h"
#include "core/jobs/parallel.h"
#include "core/signal/filters.h"
#include "core/signal/statistics.h"

#include <algorithm>

namespace sphygma::beats {
namespace {

double medianOfPeaks(std::span<const RPeak> peaks, float RPeak::* measure)
{
    return median(toSeries(peaks, std::mem_fn(measure)));
}

/// Returns whether the small peaks in a gap between the `usual` ones are no QRS complexes.
bool areNoBeats(const Channel& ecg, Episode gap, std::span<const RPeak> small, std::span<const RPeak> usual)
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

/// Returns whether the interval that starts at `peaks[last]` is no longer than the others around it, as in a very slow
/// rhythm.
bool isUsualInterval(SeriesView peaks, std::size_t last)
{
    constexpr std::size_t radiusBeats = 5;
    constexpr double maxRatio = 1.4;
    const SeriesView near = centredWindow(peaks, last, radiusBeats);
    return last + 1 < peaks.size() &&
           peaks[last + 1] - peaks[last] <
               maxRatio * quantile(difference(near.subspan(1), near.first(near.size() - 1)), 0.25);
}

/// Decides whether the heart stood still in the gap that follows `peaks[last]`.
bool isPause(const BeatDetection& detection, SeriesView peaks, std::size_t last, Episode gap, SeriesView removed,
             const ArtifactSegments& artifacts)
{
    using enum CardiacActivity;
    constexpr std::size_t radiusBeats = 3;
    const auto artifact = artifacts.worstArtifactIn(gap.from, gap.to);
    if (gap.duration() > maxAsystoleSeconds || artifact >= Artifact::Gap) return false;
    const bool isReviewed =
        std::ranges::any_of(removed, [gap](Seconds time) { return time > gap.from && time < gap.to; });
    if (isReviewed ? artifact < Artifact::Unreadable : artifact < Artifact::Movement && isUsualInterval(peaks, last))
        return true;

    std::vector<CardiacActivity> leads;
    for (const Channel* lead : detection.ecgLeads())
        leads.push_back(examineEcgLead(*lead, gap, centredWindow(peaks, last, radiusBeats)));
    const CardiacActivity pulse = detection.pulse ? examinePulseWave(detection, gap) : Disconnected;
    const auto count = [&leads](CardiacActivity activity) { return std::ranges::count(leads, activity); };
    if (pulse == Beating || count(Beating) > 0) return false;
    // During motion, one quiet lead is not enough.
    return pulse == Silent || (count(Silent) > 0 && (artifact != Artifact::Movement || count(Obscured) == 0));
}

} // namespace

void removePeaksInAsystole(const Channel& ecg, std::vector<RPeak>& peaks)
{
    constexpr std::size_t comparedBeats = 5;
    constexpr Fraction maxHeightRatio = 0.2;
    std::size_t kept = 0;
    for (std::size_t i = 0; i < peaks.size();) {
        // Most peaks are passed without a median.
        if (kept < comparedBeats || peaks[i].height > 2 * maxHeightRatio * peaks[kept - 1].height) {
            peaks[kept++] = peaks[i++];
            continue;
        }
        const auto usual = std::span(peaks).subspan(kept - comparedBeats, comparedBeats);
        const double maxHeight = maxHeightRatio * medianOfPeaks(usual, &RPeak::height);
        std::size_t end = i;
        while (end < peaks.size() && peaks[end].height < maxHeight)
            ++end;
        const Episode gap{usual.back().at, end < peaks.size() ? peaks[end].at : ecg.duration()};
        if (end > i && gap.duration() >= minPauseSeconds && gap.duration() <= maxAsystoleSeconds &&
            areNoBeats(ecg, gap, std::span(peaks).subspan(i, end - i), usual))
            i = end;
        for (end = std::min(std::max(end, i + 1), peaks.size()); i < end;)
            peaks[kept++] = peaks[i++];
    }
    peaks.resize(kept);
}

std::optional<Episode> separatePausesFromSignalLoss(const BeatDetection& detection, SeriesView peaks,
                                                    SeriesView removed, ArtifactSegments& artifacts)
{
    constexpr Seconds beatMarginSeconds = 0.4;
    constexpr std::size_t gapsPerTask = 64;
    struct Gap {
        std::size_t last;
        Episode time;
        bool isPause;
    };
    const Seconds end = detection.ecgLeads().front()->duration();
    std::vector<Gap> gaps;
    for (std::size_t i = 0; i < peaks.size(); ++i) {
        const bool isLast = i + 1 == peaks.size();
        const Episode time{peaks[i], isLast ? end : peaks[i + 1]};
        if (time.duration() >= (isLast ? longPauseSeconds : minPauseSeconds)) gaps.push_back({i, time, false});
    }
    parallelFor(gaps.size(), gapsPerTask, [&](std::size_t i) {
        gaps[i].isPause = isPause(detection, peaks, gaps[i].last, gaps[i].time, removed, artifacts);
    });

    std::vector<Segment> segments = artifacts.all();
    std::erase_if(segments, [&gaps](const Segment& segment) {
        const auto gap = std::ranges::upper_bound(gaps, segment.from, {}, [](const Gap& each) { return each.time.to; });
        return hidesBeats(segment.flaw) && gap != gaps.end() && gap->isPause && gap->time.from < segment.to;
    });
    for (const Gap& gap : gaps)
        if (!gap.isPause && artifacts.worstArtifactIn(gap.time.from, gap.time.to) < Artifact::Unreadable)
            segments.push_back(
                {gap.time.from + beatMarginSeconds, gap.time.to - beatMarginSeconds, Artifact::Unreadable});
    artifacts = ArtifactSegments(segments);
    return !gaps.empty() && gaps.back().isPause && gaps.back().time.to == end ? std::optional(gaps.back().time)
                                                                              : std::nullopt;
}

} // namespace sphygma::beats
