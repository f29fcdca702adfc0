#pragma once

#include "app/records/readings/chart.h"
#include "core/clinical/findings.h"

// What a chart's readings say together. This is the one place that decides what is averaged.
namespace sphygma::records {

enum class LeftOut : std::uint8_t { Failed, Withdrawn, Estimate, Simulated, Doubtful, Standing, SetAside, Triggered };

constexpr auto namesOf(LeftOut /*tag*/)
{
    return std::array{"failed", "withdrawn", "estimate", "simulated", "doubtful", "standing", "set-aside", "triggered"};
}

/// Why a reading enters no average. None if it does.
std::optional<LeftOut> whyLeftOut(const Reading& reading, const Preferences& preferences);

/// The same for a day of ambulatory readings, in which one stands as often as not. If the day is `simulated`, its
/// simulated readings count.
std::optional<LeftOut> whyLeftOutOfDay(const Reading& reading, bool simulated);

/// The alert limits that a reading lies beyond. An estimate has none, nor has a reading that was entered in error.
std::vector<clinical::Breach> findBreaches(const Reading& reading, const clinical::AlertLimits& limits);

/// The latest pressure that was measured on the patient, whether or not it is averaged. Null if there is none.
const Reading* findLastReading(const Chart& chart, const Period& period);

/// None for a child. An ambulatory reading has none either, nor has one that is left out for any other reason than that
/// it is simulated, unless its systolic pressure is low.
std::optional<clinical::Classification> categoryOf(const Reading& reading, const Patient& patient,
                                                   const Preferences& preferences);

struct Average {
    clinical::Vitals vitals;
    int count = 0;
    /// None if the patient was a child.
    std::optional<clinical::Classification> category;
};

/// None if no reading counts.
std::optional<Average> averageOf(const Chart& chart, const Period& period, clinical::Setting setting);

/// What one guided procedure found.
struct SeriesFinding {
    SeriesTag series;
    /// Of its last reading.
    QDateTime at;
    clinical::Finding finding;
    std::optional<clinical::Classification> category;
    /// It rests on simulated readings alone. They are never mixed with real ones.
    bool simulated = false;
};

/// Of the series' readings among `readings`. None if too few of them count.
std::optional<SeriesFinding> findingOf(const SeriesTag& series, std::span<const Reading> readings,
                                       const Patient& patient, const Preferences& preferences);

/// Oldest first. A simulated one is among them in the demo database only.
std::vector<SeriesFinding> findingsOf(const Chart& chart, const Period& period = {});

/// The higher arm, if the last comparison found one; or else the arm of the last reading.
std::optional<clinical::Arm> usualArmOf(const Chart& chart);

/// A triggered reading is sound, though it enters no average.
constexpr bool countsOrTriggered(std::optional<LeftOut> why)
{
    return !why || why == LeftOut::Triggered;
}

} // namespace sphygma::records
