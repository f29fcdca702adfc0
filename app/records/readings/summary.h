#pragma once

#include "app/records/readings/patient_chart.h"
#include "core/clinical/procedure_summary.h"

// Averages and classifications of a patient's readings. This is the only place that decides which readings are
// averaged.
namespace sphygma::records {

enum class ExclusionReason : std::uint8_t {
    Failed,
    Withdrawn,
    Estimate,
    Simulated,
    LowConfidence,
    Standing,
    ExcludedByUser,
    Triggered
};

constexpr auto namesOf(ExclusionReason /*tag*/)
{
    return std::array{"failed", "withdrawn", "estimate", "simulated", "doubtful", "standing", "set-aside", "triggered"};
}

/// Returns why a reading is excluded from averages, or nothing if it is valid.
std::optional<ExclusionReason> findExclusionReason(const Reading& reading, const Preferences& preferences);

/// The same for an ABPM study, in which standing readings are valid. If the study is `simulated`, its simulated
/// readings are valid too.
std::optional<ExclusionReason> findAbpmExclusionReason(const Reading& reading, bool simulated);

/// Returns the alert limits that a reading breaches. Estimates and readings entered in error breach none.
std::vector<clinical::LimitViolation> findBreaches(const Reading& reading, const clinical::AlertLimits& limits);

/// Returns the latest pressure measured on the patient, whether or not it enters the averages, or null if there is
/// none.
const Reading* findLastReading(const PatientChart& chart, const Period& period);

/// Classifies one reading. A child's reading is never classified. Unless its systolic pressure is low, neither is an
/// ambulatory reading, nor one that is excluded for any reason other than being simulated.
std::optional<clinical::Classification> classifyReading(const Reading& reading, const Patient& patient,
                                                        const Preferences& preferences);

/// The mean of a number of valid readings, and its classification.
struct ReadingAverage {
    clinical::Vitals vitals;
    int count = 0;
    /// Empty if the patient was a child.
    std::optional<clinical::Classification> category;
};

/// Returns nothing if there are no valid readings.
std::optional<ReadingAverage> computeAverage(const PatientChart& chart, const Period& period,
                                             clinical::MeasurementSetting setting);

/// The result of one run of a guided procedure.
struct SeriesResult {
    SeriesTag series;
    /// The time of the last reading.
    QDateTime at;
    clinical::ProcedureSummary result;
    std::optional<clinical::Classification> category;
    /// Whether the result comes from simulated readings only. These are never mixed with real readings.
    bool simulated = false;
};

/// Evaluates those of the `readings` that belong to the series. Returns nothing if too few of them are valid.
std::optional<SeriesResult> evaluateSeries(const SeriesTag& series, std::span<const Reading> readings,
                                           const Patient& patient, const Preferences& preferences);

/// Evaluates every series in the period, oldest first. Simulated series are included only in the demo database.
std::vector<SeriesResult> evaluateAllSeries(const PatientChart& chart, const Period& period = {});

/// Returns the arm with the higher pressure if the last inter-arm comparison found one, or else the arm of the last
/// valid reading.
std::optional<clinical::Arm> findPreferredArm(const PatientChart& chart);

/// A triggered reading is technically good, although it is excluded from averages.
constexpr bool isValidOrTriggered(std::optional<ExclusionReason> reason)
{
    return !reason || reason == ExclusionReason::Triggered;
}

} // namespace sphygma::records
