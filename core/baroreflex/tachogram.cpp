#include "core/baroreflex/tachogram.h"

#include "core/baroreflex/screening.h"
#include "core/signal/statistics.h"

#include <algorithm>

namespace sphygma::baroreflex {
namespace {

/// A longer interval hides beats.
constexpr Milliseconds longestInterval = 3000;
constexpr Milliseconds shortestInterval = 200;

void dropIfUnknown(Series& column)
{
    if (known(column).empty()) column.clear();
}

/// Exporters write 0 or -1 for no value.
Series positiveOf(SeriesView column)
{
    Series values = seriesOf(column, [](double value) { return value > 0 && value < 1e4 ? value : missing; });
    dropIfUnknown(values);
    return values;
}

Omission omissionBetween(const beats::Beat& beat, const beats::Beat& next, const beats::Stretches& flaws)
{
    using enum beats::BeatKind;
    const auto flaw = flaws.flawIn(beat.r, next.r);
    if (flaw == beats::Flaw::Movement || flaw == beats::Flaw::Unreadable) return Omission::Artefact;
    if (!next.interval || 1000 * *next.interval > longestInterval) return Omission::Gap;
    return beat.kind == Normal && next.kind == Normal ? Omission::None : Omission::Ectopic;
}

Seconds timeOf(const beats::PulseWave& wave, TransitPoint point)
{
    return std::array{wave.steepest, wave.foot, wave.fittedFoot}.at(static_cast<std::size_t>(point));
}

/// The highest mean over 12 ms of the whole systole. In stiff arteries that comes well after the wave's first peak.
double topOf(const Channel& pressure, const beats::PulseWave& wave)
{
    constexpr Seconds systole = 0.25;
    const std::size_t width = std::max<std::size_t>(1, nearestIndex(0.012 * pressure.rate));
    const std::size_t end =
        std::min(nearestIndex(std::max(wave.peak, wave.steepest + systole) * pressure.rate) + width, pressure.size());
    double top = missing;
    for (std::size_t i = nearestIndex(wave.steepest * pressure.rate); i + width <= end; ++i)
        top = std::fmax(top, mean(seriesOf(pressure.read(i, width), std::identity())));
    return top;
}

} // namespace

std::size_t Tachogram::count(Omission omission) const
{
    return static_cast<std::size_t>(std::ranges::count(omissions, omission));
}

std::vector<Run> Tachogram::normalRuns() const
{
    return runsWhere(size(), [this](std::size_t beat) { return isNormal(beat); });
}

Series Tachogram::normal(SeriesView column) const
{
    Series values(column.begin(), column.end());
    for (std::size_t i = 0; i < values.size(); ++i)
        if (!isNormal(i)) values[i] = missing;
    return values;
}

Seconds Tachogram::duration() const
{
    if (times.empty()) return 0;
    return times.back() + (std::isnan(intervalsMs.back()) ? 0 : intervalsMs.back() / 1000);
}

Tachogram tachogramOf(const formats::BeatTable& table)
{
    if (const auto aligned = alignBeats(table)) return tachogramOf(*aligned);
    formats::BeatTable untimed = table;
    untimed.times.clear();
    return tachogramOf(alignBeats(std::move(untimed)).value());
}

Tachogram tachogramOf(const AlignedBeats& aligned)
{
    const formats::BeatTable& table = aligned.table;
    Tachogram beats{table.times, table.intervalsMs, positiveOf(table.transitMs), positiveOf(table.systolic), {}};
    for (const Milliseconds interval : table.intervalsMs)
        beats.omissions.push_back(interval >= shortestInterval && interval <= longestInterval ? Omission::None
                                                                                              : Omission::Gap);
    for (std::size_t i = 0; i < beats.size(); ++i)
        if (beats.omissions[i] == Omission::Gap) beats.intervalsMs[i] = missing;
    screenRhythm(beats, beats.intervalsMs);
    // Whoever made the table has cleaned it, so only what no body does is dropped.
    dropSpikes(beats.systolic, 40);
    dropSpikes(beats.transitMs, 80);
    return beats;
}

Tachogram tachogramOf(const beats::Analysis& analysis, TransitPoint point)
{
    Tachogram beats;
    Series conducted;
    for (std::size_t i = 0; i + 1 < analysis.beats.size(); ++i) {
        const beats::Beat& beat = analysis.beats[i];
        const beats::Beat& next = analysis.beats[i + 1];
        beats.times.push_back(beat.r);
        beats.omissions.push_back(omissionBetween(beat, next, analysis.ecgFlaws));
        beats.intervalsMs.push_back(beats.omissions[i] == Omission::Gap ? missing
                                                                        : 1000 * next.interval.value_or(missing));
        beats.transitMs.push_back(beat.pulse ? 1000 * (timeOf(analysis.pulses[*beat.pulse], point) - beat.r) : missing);
        const bool aberrant = beat.kind == beats::BeatKind::Aberrant || next.kind == beats::BeatKind::Aberrant;
        conducted.push_back(aberrant || beats.omissions[i] == Omission::Artefact ? missing : beats.intervalsMs[i]);
    }
    screenRhythm(beats, conducted);
    dropSpikes(beats.transitMs, 10);
    dropIfUnknown(beats.transitMs);
    return beats;
}

Series systolicOf(const beats::Analysis& line, const Channel& pressure, double mmHgPerUnit)
{
    Series systolic(backBy(line.beats.size(), 1), missing);
    for (std::size_t i = 0; i < systolic.size(); ++i) {
        if (!line.beats[i].pulse) continue;
        const beats::PulseWave& wave = line.pulses[*line.beats[i].pulse];
        if (!line.pulseFlaws.flawIn(wave.peak, wave.peak)) systolic[i] = mmHgPerUnit * topOf(pressure, wave);
    }
    dropSpikes(systolic, 10);
    const MmHg usual = median(known(systolic));
    return usual >= 40 && usual <= 300 ? systolic : Series();
}

} // namespace sphygma::baroreflex
