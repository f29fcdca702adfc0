#include "tests/support/beat_class_scores.h"

#include "core/base/files.h"
#include "core/base/text.h"
#include "core/formats/read_recording.h"
#include "core/formats/text/cells.h"
#include "core/signal/statistics.h"
#include "tests/support/healthy_subjects.h"

#include <fmt/format.h>

#include <algorithm>
#include <numeric>
#include <random>

namespace sphygma::test {
namespace {

constexpr Seconds matchWindowSeconds = 0.15;

/// Returns the periods from each annotation that `starts` one to the next annotation that `ends` it.
template <typename Starts, typename Ends>
std::vector<beats::Episode> findAnnotatedPeriods(const Recording& recording, const Starts& starts, const Ends& ends)
{
    std::vector<beats::Episode> periods;
    for (const Annotation& annotation : recording.annotations) {
        const bool isOpen = !periods.empty() && periods.back().to > annotation.at;
        if (starts(annotation.text) && !isOpen) periods.push_back({annotation.at, recording.duration()});
        if (!starts(annotation.text) && ends(annotation.text) && isOpen) periods.back().to = annotation.at;
    }
    return periods;
}

} // namespace

AnnotatedRecord AnnotatedRecord::load(const std::filesystem::path& header)
{
    const auto recording = std::make_shared<const Recording>(formats::readRecording(header).value());
    AnnotatedRecord record{header.stem(),
                           beats::detect(recording).value(),
                           {},
                           findAnnotatedPeriods(
                               *recording, [](std::string_view text) { return text.contains("(AF"); },
                               [](std::string_view text) { return text.starts_with('+'); }),
                           findAnnotatedPeriods(
                               *recording, [](std::string_view text) { return text == "["; },
                               [](std::string_view text) { return text == "]"; })};
    for (const Annotation& annotation : recording->annotations)
        if (const auto kind = beats::classOfAnnotation(annotation.text)) record.beats.push_back({annotation.at, *kind});
    return record;
}

std::optional<beats::BeatKind> AnnotatedRecord::classNear(Seconds time) const
{
    const auto next = std::ranges::lower_bound(beats, time - matchWindowSeconds, {}, &beats::BeatLabel::at);
    return next != beats.end() && next->at <= time + matchWindowSeconds ? std::optional(next->kind) : std::nullopt;
}

bool isWithin(std::span<const beats::Episode> episodes, Seconds time)
{
    return std::ranges::any_of(
        episodes, [time](const beats::Episode& episode) { return time >= episode.from && time <= episode.to; });
}

void BeatClassScore::add(const AnnotatedRecord& record, std::span<const beats::Beat> found)
{
    constexpr Seconds learningSeconds = 300;
    constexpr Seconds never = 1e9;
    for (std::size_t a = 0, b = 0; a < record.beats.size() || b < found.size();) {
        const Seconds annotated = a < record.beats.size() ? record.beats[a].at : never;
        const Seconds detected = b < found.size() ? found[b].r : never;
        const std::size_t row =
            annotated <= detected + matchWindowSeconds ? static_cast<std::size_t>(record.beats[a++].kind) : noBeat;
        const std::size_t column =
            detected <= annotated + matchWindowSeconds ? static_cast<std::size_t>(found[b++].kind) : noBeat;
        if (const Seconds time = std::min(annotated, detected);
            time >= learningSeconds && !isWithin(record.ventricularFlutter, time))
            ++m_counts.at(row).at(column);
    }
}

Percent BeatClassScore::positivePredictivity(beats::BeatKind kind) const
{
    const auto column = static_cast<std::size_t>(kind);
    double called = 0;
    for (std::size_t row = 0; row <= noBeat; ++row)
        called += row == static_cast<std::size_t>(beats::BeatKind::LowConfidence) ? 0 : m_counts.at(row).at(column);
    return 100 * m_counts.at(column).at(column) / called;
}

Percent BeatClassScore::percentCalled(beats::BeatKind annotated, beats::BeatKind found) const
{
    const auto& row = m_counts.at(static_cast<std::size_t>(annotated));
    return 100 * row.at(static_cast<std::size_t>(found)) / std::reduce(row.begin(), row.end());
}

std::string BeatClassScore::format() const
{
    using enum beats::BeatKind;
    std::string text;
    for (const beats::BeatKind kind : {Premature, Aberrant})
        text += fmt::format("{}: Se {:5.1f}, +P {:5.1f}, called N {:4.1f} %.  ", classLetter(kind), sensitivity(kind),
                            positivePredictivity(kind), percentCalled(kind, Normal));
    return text + fmt::format("N: called ectopic {:4.2f}, called Q {:4.2f} %.",
                              percentCalled(Normal, Premature) + percentCalled(Normal, Aberrant),
                              percentCalled(Normal, LowConfidence));
}

void silenceChannel(Channel& channel, beats::Episode period)
{
    const auto indexAt = [&channel](Seconds time) {
        return std::min(nearestIndex(time * channel.rate), channel.size());
    };
    const Series before = toSeries(
        channel.view(indexAt(period.from - 3), indexAt(period.from) - indexAt(period.from - 3)), std::identity());
    const auto [lowest, highest] = minAndMax(before);
    std::seed_seq seed{1};
    std::mt19937 random(seed);
    std::normal_distribution noise(median(before), 0.01 * (highest - lowest));
    for (std::size_t i = indexAt(period.from); i < indexAt(period.to); ++i)
        channel.samples[i] = static_cast<float>(noise(random));
}

beats::Rhythm summariseIntervalList(SeriesView intervalsMs)
{
    Series times(intervalsMs.size());
    std::transform_exclusive_scan(intervalsMs.begin(), intervalsMs.end(), times.begin(), 0.0, std::plus(),
                                  [](Milliseconds interval) { return interval / 1000; });
    return beats::summariseIntervals(times, intervalsMs);
}

std::vector<Series> loadHealthyIntervalsMs(const std::filesystem::path& data)
{
    std::vector<Series> intervals;
    std::ranges::transform(loadHealthySubjects(data), std::back_inserter(intervals), &HealthySubject::intervalsMs);
    return intervals;
}

} // namespace sphygma::test
