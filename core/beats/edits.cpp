#include "core/beats/edits.h"

#include "core/beats/outline.h"
#include "core/signal/curve.h"
#include "core/signal/filters.h"
#include "core/signal/statistics.h"

#include <algorithm>
#include <ranges>
#include <set>

namespace sphygma::beats {
namespace {

/// Marks that are closer than this are one, so corrections outlast a slightly different detection.
constexpr Seconds sameMark = 0.03;

auto isSameAs(Seconds time)
{
    return [time](Seconds other) { return std::abs(other - time) < sameMark; };
}

/// A mark that was added takes the place of one that was found there, and stands even where the signal was unreadable.
template <typename Mark, typename Make>
Found<Mark> edited(Found<Mark> found, Seconds Mark::* time, const MarkEdits& marks, std::span<const Stretch> excluded,
                   const Make& make)
{
    Series gone = marks.removed;
    gone.insert(gone.end(), marks.added.begin(), marks.added.end());
    std::ranges::sort(gone);
    std::erase_if(found.marks, [&](const Mark& mark) {
        const auto next = std::ranges::lower_bound(gone, mark.*time - sameMark);
        return next != gone.end() && isSameAs(mark.*time)(*next);
    });
    const auto kept = std::ssize(found.marks);
    std::ranges::transform(marks.added, std::back_inserter(found.marks), make);
    std::ranges::sort(found.marks.begin() + kept, found.marks.end(), {}, time);
    std::ranges::inplace_merge(found.marks, found.marks.begin() + kept, {}, time);

    std::vector<Stretch> flaws = found.flaws.all();
    flaws.insert(flaws.end(), excluded.begin(), excluded.end());
    found.flaws = Stretches(flaws);
    std::erase_if(found.marks,
                  [&](const Mark& mark) { return found.flaws.flawIn(mark.*time, mark.*time) == Flaw::Excluded; });
    return found;
}

MarkEdits marksFor(const MarkEdits& marks, const Detection& detection, std::size_t channel)
{
    return marks.channel.empty() || marks.channel == detection.recording->channels[channel].name ? marks : MarkEdits();
}

PulseWave waveNear(const Detection& detection, Seconds foot)
{
    constexpr Seconds reach = 0.15;
    const Channel& pulse = detection.recording->channels[detection.pulse->channel];
    return pulseWaveNear(pulse, detection.pulsePolarity(), foot + reach / 2, reach)
        .value_or(PulseWave{foot, foot, foot, foot, 0, 0});
}

} // namespace

void MarkEdits::add(Seconds at)
{
    std::erase_if(added, isSameAs(at));
    added.push_back(at);
}

void MarkEdits::addAll(SeriesView times)
{
    added.insert(added.end(), times.begin(), times.end());
    std::set<Seconds> later;
    for (Seconds& time : std::views::reverse(added)) {
        const auto next = later.lower_bound(time);
        const bool replaced = (next != later.end() && isSameAs(time)(*next)) ||
                              (next != later.begin() && isSameAs(time)(*std::prev(next)));
        later.insert(time);
        if (replaced) time = missing;
    }
    std::erase_if(added, [](Seconds time) { return std::isnan(time); });
}

void MarkEdits::remove(Seconds at)
{
    if (std::erase_if(added, isSameAs(at)) == 0) removed.push_back(at);
}

ChannelNames Edits::channelsOr(ChannelNames named) const
{
    if (named.ecg.empty()) named.ecg = peaks.channel;
    if (named.ppg.empty() && named.arterial.empty()) named.ppg = feet.channel;
    return named;
}

void Edits::exclude(Seconds from, Seconds to)
{
    excluded.push_back({from, to, Flaw::Excluded});
    excluded = Stretches(excluded).all();
}

void Edits::include(Seconds from, Seconds to)
{
    std::vector<Stretch> rest;
    rest.reserve(2 * excluded.size());
    for (const Stretch& stretch : excluded) {
        rest.push_back({stretch.from, std::min(stretch.to, from), Flaw::Excluded});
        rest.push_back({std::max(stretch.from, to), stretch.to, Flaw::Excluded});
    }
    excluded = Stretches(rest).all();
}

Seconds tipNear(const Channel& ecg, Seconds time, Seconds reach)
{
    constexpr Seconds step = 0.005;
    constexpr std::size_t radius = 40;
    std::array<float, 2 * radius + 1> means{};
    sampleMeans(ecg, time - (radius + 0.5) * step, step, means);
    const Series line = movingMean(Series(means.begin(), means.end()), 1);
    const Series heights = seriesOf(line, [level = median(line)](double value) { return std::abs(value - level); });
    const std::size_t within = std::min(nearestIndex(reach / step), radius - 1);
    const std::size_t tip =
        radius - within + indexOfMaximum(SeriesView(heights).subspan(radius - within, 2 * within + 1));
    return std::clamp(time + (refinePeak(heights, tip) - radius) * step, 0.0, ecg.duration());
}

Seconds footNear(const Detection& detection, Seconds time)
{
    return waveNear(detection, time).foot;
}

std::optional<Found<RPeak>> editedPeaksOf(const Detection& detection, const Edits& edits)
{
    if (!detection.ecg) return std::nullopt;
    return edited(*detection.ecg, &RPeak::at, marksFor(edits.peaks, detection, detection.ecg->channel), edits.excluded,
                  [](Seconds at) { return RPeak{at, 0, 0, 0}; });
}

std::optional<Found<PulseWave>> editedPulsesOf(const Detection& detection, const Edits& edits)
{
    if (!detection.pulse) return std::nullopt;
    return edited(*detection.pulse, &PulseWave::foot, marksFor(edits.feet, detection, detection.pulse->channel),
                  edits.excluded, [&](Seconds at) {
                      PulseWave wave = waveNear(detection, at);
                      wave.foot = at;
                      return wave;
                  });
}

} // namespace sphygma::beats
