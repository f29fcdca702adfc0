#include "core/cuff/fitting/lesson.h"

#include "core/base/paths.h"

#include <algorithm>
#include <map>
#include <set>

namespace sphygma::cuff {
namespace {

/// A rig with many subjects tells as much about other rigs as this share of one subject tells about its own.
constexpr double rigWeight = 0.35;

} // namespace

std::vector<Lesson> lessonsOf(const Cohort& cohort, Direction direction, const CrossEstimates& cross)
{
    std::vector<Lesson> lessons;
    for (const Case& item : cohort.cases) {
        if (!item.train() || item.train()->direction != direction) continue;
        const auto& [systolic, mean, diastolic] = item.reference;
        lessons.push_back({&item, {*systolic, mean.value_or(cross.meanFrom(*systolic, *diastolic)), *diastolic}});
    }
    return lessons;
}

Reach reachOf(const Cohort& cohort)
{
    const bool oneTable =
        std::ranges::adjacent_find(cohort.cases, std::not_equal_to{}, &Case::table) == cohort.cases.end();
    return oneTable ? Reach::OneRig : Reach::AnyRig;
}

Series weightsOf(std::span<const Lesson> lessons, std::optional<std::string_view> leftOut, Reach reach)
{
    const auto personOf = [](const Lesson& lesson) {
        return std::pair(pathToUtf8(lesson.source->table), lesson.source->subject);
    };
    std::map<std::pair<std::string, std::string>, double> recordings;
    std::set<std::filesystem::path> tables;
    for (const Lesson& lesson : lessons) {
        if (lesson.source->subject == leftOut) continue;
        ++recordings[personOf(lesson)];
        tables.insert(lesson.source->table);
    }
    return seriesOf(lessons, [&](const Lesson& lesson) {
        if (lesson.source->subject == leftOut) return 0.0;
        const double person = reach == Reach::AnyRig ? rigWeight * real(tables.size()) / real(recordings.size()) : 1;
        return person / recordings[personOf(lesson)];
    });
}

} // namespace sphygma::cuff
