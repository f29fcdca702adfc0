#include "core/beats/rhythm/pauses.h"

#include "core/beats/rhythm/cardiac_activity.h"
#include "core/jobs/parallel.h"
#include "core/signal/filters.h"
#include "core/signal/statistics.h"

#include <algorithm>

namespace sphygma::beats {
namespace {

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

/// Returns whether the user has excluded a part of the gap, or so many samples are missing that a beat could lie there.
bool couldHideBeat(const ArtifactSegments& artifacts, Episode gap)
{
    // This includes the margins of the segment.
    constexpr Seconds maxMissingSeconds = 0.2;
    for (auto segment = std::ranges::lower_bound(artifacts.all(), gap.from, {}, &Segment::to);
         segment != artifacts.all().end() && segment->from <= gap.to; ++segment)
        if (segment->flaw == Artifact::Excluded ||
            (segment->flaw == Artifact::Gap && segment->to - segment->from > maxMissingSeconds))
            return true;
    return false;
}

/// Decides whether the heart stood still in the gap that follows `peaks[last]`.
bool isPause(const BeatDetection& detection, SeriesView peaks, std::size_t last, Episode gap, SeriesView removed,
             const ArtifactSegments& artifacts)
{
    using enum CardiacActivity;
    constexpr std::size_t radiusBeats = 3;
    const auto artifact = artifacts.worstArtifactIn(gap.from, gap.to);
    if (gap.duration() > maxAsystoleSeconds || couldHideBeat(artifacts, gap)) return false;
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
    if (gap.duration() > maxUnconfirmedPauseSeconds) return pulse == Silent && count(Silent) > 0;
    // During motion, one quiet lead is not enough.
    return pulse == Silent || (count(Silent) > 0 && (artifact != Artifact::Movement || count(Obscured) == 0));
}

} // namespace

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
