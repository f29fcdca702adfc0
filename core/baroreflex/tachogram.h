#pragma once

#include "core/baroreflex/beat_times.h"
#include "core/baroreflex/options.h"
#include "core/beats/analysis.h"
#include "core/formats/text/beat_table.h"

namespace sphygma::baroreflex {

/// Why an interval is not one from a normal beat to the next.
enum class Omission : std::uint8_t { None, Ectopic, Artefact, Gap, Fibrillation };

constexpr auto namesOf(Omission /*tag*/)
{
    return std::array{"none", "ectopic", "artefact", "gap", "fibrillation"};
}

/// The beats `first` to `end - 1`.
struct Run {
    std::size_t first = 0;
    std::size_t end = 0;

    std::size_t size() const { return end - first; }
};

/// The longest runs of the indices below `count` for which `holds` does.
template <typename Test>
std::vector<Run> runsWhere(std::size_t count, const Test& holds)
{
    std::vector<Run> runs;
    for (std::size_t i = 0; i < count; ++i) {
        if (!holds(i)) continue;
        if (runs.empty() || runs.back().end != i) runs.push_back({i, i});
        ++runs.back().end;
    }
    return runs;
}

/// Beat by beat, each with the interval that starts at it. What is not known is NaN, and a whole column that is not
/// known is empty.
struct Tachogram {
    Series times;
    Series intervalsMs;
    Series transitMs;
    Series systolic;
    std::vector<Omission> omissions;

    std::size_t size() const { return times.size(); }
    bool isNormal(std::size_t beat) const { return omissions[beat] == Omission::None; }
    std::size_t count(Omission omission) const;
    std::vector<Run> normalRuns() const;
    /// A column with NaN for each beat that is left out.
    Series normal(SeriesView column) const;
    Seconds duration() const;
};

Tachogram tachogramOf(const AlignedBeats& aligned);
/// Ignores a time column that contradicts the intervals. Call `alignBeats` first to learn of that.
Tachogram tachogramOf(const formats::BeatTable& table);

/// With no pressure yet.
Tachogram tachogramOf(const beats::Analysis& analysis, TransitPoint point);

/// From the same R peaks, paired with the pulses of a pressure line. Empty if they are no arterial pressures.
Series systolicOf(const beats::Analysis& line, const Channel& pressure, double mmHgPerUnit);

} // namespace sphygma::baroreflex
