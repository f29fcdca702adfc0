#include "core/beats/edits.h"

#include "core/beats/beat_template.h"
#include "core/signal/curve.h"
#include "core/signal/filters.h"
#include "core/signal/statistics.h"

#include <algorithm>
#include <ranges>
#include <set>

namespace sphygma::beats {
namespace {

/// Marks closer than this count as the same mark, so that corrections still apply after a slightly different detection.
constexpr Seconds sameMarkToleranceSeconds = 0.03;

auto isSameMarkAs(Seconds time)
{
    return [time](Seconds other) { return std::abs(other - time) < sameMarkToleranceSeconds; };
}

/// An added mark replaces a detected one at the same time, and is kept even where the signal is unreadable.
template <typename Mark, typename Make>
ChannelDetection<Mark> applyMarkEdits(ChannelDetection<Mark> found, Seconds Mark::* time, const MarkEdits& marks,
                                      std::span<const Segment> excluded, const Make& make)
{
    Series gone = marks.removed;
    gone.insert(gone.end(), marks.added.begin(), marks.added.end());
    std::ranges::sort(gone);
    std::erase_if(found.marks, [&](const Mark& mark) {
        const auto next = std::ranges::lower_bound(gone, mark.*time - sameMarkToleranceSeconds);
        return next != gone.end() && isSameMarkAs(mark.*time)(*next);
    });
    const auto kept = std::ssize(found.marks);
    std::ranges::transform(marks.added, std::back_inserter(found.marks), make);
    std::ranges::sort(found.marks.begin() + kept, found.marks.end(), {}, time);
    std::ranges::inplace_merge(found.marks, found.marks.begin() + kept, {}, time);

    std::vector<Segment> artifacts = found.flaws.all();
    artifacts.insert(artifacts.end(), excluded.begin(), excluded.end());
    found.flaws = ArtifactSegments(artifacts);
    std::erase_if(found.marks, [&](const Mark& mark) {
        return found.flaws.worstArtifactIn(mark.*time, mark.*time) == Artifact::Excluded;
    });
    return found;
}

MarkEdits editsForChannel(const MarkEdits& marks, const BeatDetection& detection, std::size_t channel)
{
    return marks.channel.empty() || marks.channel == detection.recording->channels[channel].name ? marks : MarkEdits();
}

PulseWave pulseWaveAtFoot(const BeatDetection& detection, Seconds foot)
{
    constexpr Seconds radiusSeconds = 0.15;
    const Channel& pulse = detection.recording->channels[detection.pulse->channel];
    return findPulseWaveNear(pulse, detection.pulsePolarity(), foot + radiusSeconds / 2, radiusSeconds)
        .value_or(PulseWave{foot, foot, foot, foot, 0, 0});
}

} // namespace

void MarkEdits::add(Seconds at)
{
    std::erase_if(added, isSameMarkAs(at));
    added.push_back(at);
}

void MarkEdits::addAll(SeriesView times)
{
    added.insert(added.end(), times.begin(), times.end());
    std::set<Seconds> later;
    for (Seconds& time : std::views::reverse(added)) {
        const auto next = later.lower_bound(time);
        const bool replaced = (next != later.end() && isSameMarkAs(time)(*next)) ||
                              (next != later.begin() && isSameMarkAs(time)(*std::prev(next)));
        later.insert(time);
        if (replaced) time = missing;
    }
    std::erase_if(added, [](Seconds time) { return std::isnan(time); });
}

void MarkEdits::remove(Seconds at)
{
    if (std::erase_if(added, isSameMarkAs(at)) == 0) removed.push_back(at);
}

ChannelNames BeatEdits::completeChannelNames(ChannelNames named) const
{
    if (named.ecg.empty()) named.ecg = peaks.channel;
    if (named.ppg.empty() && named.arterial.empty()) named.ppg = feet.channel;
    return named;
}

void BeatEdits::relabel(SeriesView times, BeatKind kind)
{
    std::erase_if(labels, [times](const BeatLabel& label) {
        const auto next = std::ranges::lower_bound(times, label.at - labelToleranceSeconds);
        return next != times.end() && *next < label.at + labelToleranceSeconds;
    });
    const auto kept = std::ssize(labels);
    for (const Seconds time : times)
        labels.push_back({time, kind});
    std::ranges::inplace_merge(labels, labels.begin() + kept, {}, &BeatLabel::at);
}

void BeatEdits::exclude(Seconds from, Seconds to)
{
    excluded.push_back({from, to, Artifact::Excluded});
    excluded = ArtifactSegments(excluded).all();
}

void BeatEdits::include(Seconds from, Seconds to)
{
    std::vector<Segment> rest;
    rest.reserve(2 * excluded.size());
    for (const Segment& stretch : excluded) {
        rest.push_back({stretch.from, std::min(stretch.to, from), Artifact::Excluded});
        rest.push_back({std::max(stretch.from, to), stretch.to, Artifact::Excluded});
    }
    excluded = ArtifactSegments(rest).all();
}

Seconds snapToEcgPeak(const Channel& ecg, Seconds time, Seconds radiusSeconds)
{
    constexpr Seconds stepSeconds = 0.005;
    constexpr std::size_t radiusSteps = 40;
    std::array<float, 2 * radiusSteps + 1> means{};
    sampleMeans(ecg, time - (radiusSteps + 0.5) * stepSeconds, stepSeconds, means);
    const Series line = movingMean(Series(means.begin(), means.end()), 1);
    const Series heights = toSeries(line, [level = median(line)](double value) { return std::abs(value - level); });
    const std::size_t within = std::min(nearestIndex(radiusSeconds / stepSeconds), radiusSteps - 1);
    const std::size_t peakIndex =
        radiusSteps - within + indexOfMaximum(SeriesView(heights).subspan(radiusSteps - within, 2 * within + 1));
    return std::clamp(time + (refinePeak(heights, peakIndex) - radiusSteps) * stepSeconds, 0.0, ecg.duration());
}

Seconds snapToPulseFoot(const BeatDetection& detection, Seconds time)
{
    return pulseWaveAtFoot(detection, time).foot;
}

std::optional<ChannelDetection<RPeak>> applyPeakEdits(const BeatDetection& detection, const BeatEdits& edits)
{
    if (!detection.ecg) return std::nullopt;
    return applyMarkEdits(*detection.ecg, &RPeak::at, editsForChannel(edits.peaks, detection, detection.ecg->channel),
                          edits.excluded, [](Seconds at) { return RPeak{at, 0, 0, 0}; });
}

std::optional<ChannelDetection<PulseWave>> applyPulseEdits(const BeatDetection& detection, const BeatEdits& edits)
{
    if (!detection.pulse) return std::nullopt;
    return applyMarkEdits(*detection.pulse, &PulseWave::foot,
                          editsForChannel(edits.feet, detection, detection.pulse->channel), edits.excluded,
                          [&](Seconds at) {
                              PulseWave wave = pulseWaveAtFoot(detection, at);
                              wave.foot = at;
                              return wave;
                          });
}

} // namespace sphygma::beats
