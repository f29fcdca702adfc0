#pragma once

#include "core/baroreflex/beat_times.h"
#include "core/baroreflex/options.h"
#include "core/beats/analysis.h"
#include "core/beats/beat_range.h"
#include "core/formats/text/beat_table.h"

namespace sphygma::baroreflex {

/// The reason why an interval is not a normal-to-normal (NN) interval.
enum class IntervalExclusion : std::uint8_t {
    None = 0,
    Ectopic = 1,
    Artifact = 2,
    Gap = 3,
    Fibrillation = 4,
    Pause = 5,
    Artefact [[deprecated("Use Artifact.")]] = Artifact,
};

constexpr auto namesOf(IntervalExclusion /*tag*/)
{
    return std::array{"none", "ectopic", "artefact", "gap", "fibrillation", "pause"};
}

using beats::BeatRange;
using beats::findRuns;

/// Beat-to-beat series of RR interval, pulse arrival time and systolic pressure. Each beat is paired with the interval
/// that starts at it. An unknown value is NaN, and a column without any known value is empty.
struct Tachogram {
    Series times;
    Series intervalsMs;
    /// The pulse arrival time (PAT) of each beat.
    Series transitMs;
    Series systolic;
    std::vector<IntervalExclusion> omissions;
    Series diastolic = Series(0);
    Series meanPressure = Series(0);
    /// The analysed part of the recording, including any time without beats at either end. Empty for a whole beat
    /// table.
    std::optional<beats::Episode> span = std::nullopt;

    std::size_t size() const { return times.size(); }
    bool isNormal(std::size_t beat) const { return omissions[beat] == IntervalExclusion::None; }
    std::size_t count(IntervalExclusion reason) const;
    std::vector<BeatRange> normalRuns() const;
    /// Returns a copy of `column` with NaN for each excluded beat.
    Series maskExcluded(SeriesView column) const;
    Seconds start() const { return span ? span->from : 0; }
    Seconds duration() const;
    /// Returns the sum of the normal intervals.
    Seconds usableDuration() const;
    /// Returns the beats whose intervals begin within the period.
    Tachogram slice(beats::Episode period) const;

    // These are the names that the first release used.
    [[deprecated("Use maskExcluded.")]] Series normal(SeriesView column) const { return maskExcluded(column); }
};

Tachogram makeTachogram(const AlignedBeats& aligned);
/// Ignores a time column that contradicts the intervals. Call `alignBeats` first to get that reported as an error.
Tachogram makeTachogram(const formats::BeatTable& table);

/// The systolic column stays empty. `addBeatPressures` fills it. For `PulseFiducial::Upstroke`, call `refineTiming`
/// first.
Tachogram makeTachogram(const beats::BeatAnalysis& analysis, PulseFiducial point);

/// Returns the intervals from each steepest upstroke to the next. One is missing where the pulse wave is disturbed.
formats::BeatTable listPulseIntervals(const beats::BeatAnalysis& analysis);

/// Builds the tachogram from the intervals of `listPulseIntervals`.
Tachogram makePulseTachogram(const beats::BeatAnalysis& analysis);

/// Returns the systolic pressure of each beat, from an analysis that pairs the same R peaks with the pulses of a
/// pressure channel. The result is empty if the values are implausible as arterial pressures.
Series extractSystolicPressures(const beats::BeatAnalysis& line, const Channel& pressure, double mmHgPerUnit);

} // namespace sphygma::baroreflex
