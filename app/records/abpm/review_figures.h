#pragma once

#include "app/records/abpm/reviews.h"
#include "app/records/readings/summary.h"
#include "core/clinical/recorder_schedule.h"
#include "core/trigger/oximetry.h"

namespace sphygma::records {

/// Where the sleep times come from.
enum class SleepSource : std::uint8_t {
    Diary,
    /// A night study with no diary is taken for sleep from its start to its end.
    WholeNight,
    FixedWindows,
};

constexpr auto namesOf(SleepSource /*tag*/)
{
    return std::array{"diary", "whole-night", "fixed-windows"};
}

/// The readings of one level. None for the untriggered ones.
struct LevelGroup {
    std::optional<trigger::Level> level;
    int count = 0;
    clinical::Vitals mean;
    MmHg lowestSystolic = 0;
    MmHg highestSystolic = 0;
};

/// All the numbers of a review. The window, the command line and the PDF show these.
struct ReviewFigures {
    SleepSource sleepSource = SleepSource::FixedWindows;
    std::optional<clinical::DailySpan> asleep;
    /// For each reading, why it is not in the means.
    std::vector<std::optional<LeftOut>> leftOut;
    clinical::Ambulatory ambulatory;
    std::vector<LevelGroup> groups;
    std::optional<trigger::Oximetry> oximetry;
    /// It rests on simulated readings alone. They are never mixed with real ones.
    bool simulated = false;
    /// The limits are those of adults.
    bool adult = true;
    Warnings warnings;
};

ReviewFigures figuresOf(const Review& review);

/// By its own clock.
Seconds secondOfDayOf(const QDateTime& time);
clinical::Attempt toAttempt(const QDateTime& time);

} // namespace sphygma::records
