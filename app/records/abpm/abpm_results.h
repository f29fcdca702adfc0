#pragma once

#include "app/records/abpm/abpm_studies.h"
#include "app/records/readings/summary.h"
#include "core/clinical/recorder_schedule.h"
#include "core/trigger/oximetry.h"

namespace sphygma::records {

/// The source of the sleep period.
enum class SleepSource : std::uint8_t {
    Diary,
    /// A night without a sleep diary counts as sleep from start to end.
    WholeNight,
    FixedWindows,
};

constexpr auto namesOf(SleepSource /*tag*/)
{
    return std::array{"diary", "whole-night", "fixed-windows"};
}

/// Statistics of the readings at one trigger level. `level` is empty for the untriggered readings.
struct TriggerLevelStatistics {
    std::optional<trigger::TriggerLevel> level;
    int count = 0;
    clinical::Vitals mean;
    MmHg lowestSystolic = 0;
    MmHg highestSystolic = 0;
};

/// The computed results of an ABPM study, as shown in the window, on the command line and in the PDF.
struct AbpmResults {
    SleepSource sleepSource = SleepSource::FixedWindows;
    std::optional<clinical::DailySpan> asleep;
    /// For each reading, the reason why it is excluded from the means, if it is.
    std::vector<std::optional<ExclusionReason>> exclusions;
    clinical::AmbulatoryStatistics ambulatory;
    std::vector<TriggerLevelStatistics> groups;
    std::optional<trigger::OximetrySummary> oximetry;
    /// Whether the results come from simulated readings only. These are never mixed with real readings.
    bool simulated = false;
    /// Whether the patient is an adult. The thresholds apply only to adults.
    bool adult = true;
    Warnings warnings;
};

AbpmResults computeAbpmResults(const AbpmStudy& study);

/// The seconds since midnight, at the timestamp's own UTC offset.
Seconds secondsSinceMidnight(const QDateTime& time);
clinical::RecorderAttempt toAttempt(const QDateTime& time);

} // namespace sphygma::records
