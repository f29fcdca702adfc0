#include "core/baroreflex/tachogram.h"

#include "core/baroreflex/screening.h"
#include "core/signal/statistics.h"

#include <algorithm>
#include <numeric>
#include <utility>

namespace sphygma::baroreflex {
namespace {

/// In a beat table, a longer interval is assumed to contain undetected beats.
constexpr Milliseconds maxRrIntervalMs = 3000;
constexpr Milliseconds minRrIntervalMs = 200;

void clearIfAllMissing(Series& column)
{
    if (withoutMissing(column).empty()) column.clear();
}

/// Replaces implausible values by NaN. Exporters write 0 or -1 for a missing value.
Series maskPlaceholders(SeriesView column)
{
    Series values = toSeries(column, [](double value) { return value > 0 && value < 1e4 ? value : missing; });
    clearIfAllMissing(values);
    return values;
}

IntervalExclusion classifyInterval(const beats::Beat& beat, const beats::Beat& next,
                                   const beats::ArtifactSegments& artifacts)
{
    using enum beats::BeatKind;
    const auto artifact = artifacts.worstArtifactIn(beat.r, next.r);
    if (artifact == beats::Artifact::Movement || artifact == beats::Artifact::Unreadable)
        return IntervalExclusion::Artifact;
    if (!next.interval) return IntervalExclusion::Gap;
    if (*next.interval >= beats::longPauseSeconds) return IntervalExclusion::Pause;
    return beat.kind == Normal && next.kind == Normal ? IntervalExclusion::None : IntervalExclusion::Ectopic;
}

Seconds fiducialTime(const beats::PulseWave& wave, PulseFiducial point)
{
    return std::array{wave.steepest, wave.foot, wave.fittedFoot, wave.steepest}.at(static_cast<std::size_t>(point));
}

} // namespace

std::size_t Tachogram::count(IntervalExclusion reason) const
{
    return static_cast<std::size_t>(std::ranges::count(omissions, reason));
}

std::vector<BeatRange> Tachogram::normalRuns() const
{
    return findRuns(size(), [this](std::size_t beat) { return isNormal(beat); });
}

Series Tachogram::maskExcluded(SeriesView column) const
{
    Series values(column.begin(), column.end());
    for (std::size_t i = 0; i < values.size(); ++i)
        if (!isNormal(i)) values[i] = missing;
    return values;
}

Seconds Tachogram::duration() const
{
    if (span) return span->duration();
    if (times.empty()) return 0;
    return times.back() + (std::isnan(intervalsMs.back()) ? 0 : intervalsMs.back() / 1000);
}

Seconds Tachogram::usableDuration() const
{
    const Series usable = withoutMissing(maskExcluded(intervalsMs));
    return std::reduce(usable.begin(), usable.end()) / 1000;
}

Tachogram Tachogram::slice(beats::Episode period) const
{
    const auto first = std::ranges::lower_bound(times, period.from) - times.begin();
    const auto end = std::ranges::lower_bound(times, period.to) - times.begin();
    const auto cut = [first, end]<typename Column>(const Column& column) {
        return column.empty() ? column : Column(column.begin() + first, column.begin() + end);
    };
    Tachogram part{cut(times),     cut(intervalsMs), cut(transitMs),    cut(systolic),
                   cut(omissions), cut(diastolic),   cut(meanPressure), period};
    for (Series* column : {&part.transitMs, &part.systolic, &part.diastolic, &part.meanPressure})
        clearIfAllMissing(*column);
    return part;
}

Tachogram makeTachogram(const formats::BeatTable& table)
{
    if (const auto aligned = alignBeats(table)) return makeTachogram(*aligned);
    formats::BeatTable untimed = table;
    untimed.times.clear();
    return makeTachogram(alignBeats(std::move(untimed)).value());
}

Tachogram makeTachogram(const AlignedBeats& aligned)
{
    const formats::BeatTable& table = aligned.table;
    Tachogram beats{
        table.times, table.intervalsMs, maskPlaceholders(table.transitMs), maskPlaceholders(table.systolic), {}};
    for (const Milliseconds interval : table.intervalsMs)
        beats.omissions.push_back(interval >= minRrIntervalMs && interval <= maxRrIntervalMs ? IntervalExclusion::None
                                                                                             : IntervalExclusion::Gap);
    for (std::size_t i = 0; i < beats.size(); ++i)
        if (beats.omissions[i] == IntervalExclusion::Gap) beats.intervalsMs[i] = missing;
    screenRhythm(beats, beats.intervalsMs);
    // A table has usually been cleaned already, so only physiologically impossible jumps are removed.
    removeSpikes(beats.systolic, 40);
    removeSpikes(beats.transitMs, 80);
    return beats;
}

Tachogram makeTachogram(const beats::BeatAnalysis& analysis, PulseFiducial point)
{
    Tachogram beats;
    Series conducted;
    for (std::size_t i = 0; i + 1 < analysis.beats.size(); ++i) {
        const beats::Beat& beat = analysis.beats[i];
        const beats::Beat& next = analysis.beats[i + 1];
        beats.times.push_back(beat.r);
        beats.omissions.push_back(classifyInterval(beat, next, analysis.ecgFlaws));
        beats.intervalsMs.push_back(
            beats.omissions[i] == IntervalExclusion::Gap ? missing : 1000 * next.interval.value_or(missing));
        beats.transitMs.push_back(beat.pulse ? 1000 * (fiducialTime(analysis.pulses[*beat.pulse], point) - beat.r)
                                             : missing);
        const bool aberrant = beat.kind == beats::BeatKind::Aberrant || next.kind == beats::BeatKind::Aberrant;
        conducted.push_back(aberrant || beats.omissions[i] == IntervalExclusion::Artifact ? missing
                                                                                          : beats.intervalsMs[i]);
    }
    screenRhythm(beats, conducted, analysis.rhythm ? analysis.rhythm->fibrillation : std::vector<beats::Episode>());
    // A shorter pause is usable only if the whole rhythm is that slow.
    for (std::size_t i = 0; i < beats.size(); ++i)
        if (!beats.isNormal(i) && beats.intervalsMs[i] >= 1000 * beats::minPauseSeconds)
            beats.omissions[i] = IntervalExclusion::Pause;
    removeSpikes(beats.transitMs, 10);
    clearIfAllMissing(beats.transitMs);
    return beats;
}

formats::BeatTable listPulseIntervals(const beats::BeatAnalysis& analysis)
{
    formats::BeatTable table;
    for (std::size_t i = 1; i < analysis.pulses.size(); ++i) {
        const Seconds from = table.times.emplace_back(analysis.pulses[i - 1].steepest);
        const Seconds to = analysis.pulses[i].steepest;
        table.intervalsMs.push_back(
            analysis.pulseFlaws.worstArtifactIn(from, to) >= beats::Artifact::Movement ? missing : 1000 * (to - from));
    }
    return table;
}

Tachogram makePulseTachogram(const beats::BeatAnalysis& analysis)
{
    formats::BeatTable table = listPulseIntervals(analysis);
    // These times are exact, so they bypass the alignment of a table's time column.
    Series times = std::exchange(table.times, {});
    Tachogram beats = makeTachogram(table);
    beats.times = std::move(times);
    return beats;
}

} // namespace sphygma::baroreflex
