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
    Triggered,
    NoPressure
};

constexpr auto namesOf(ExclusionReason /*tag*/)
{
    return std::array{"failed",   "withdrawn", "estimate",  "simulated",  "doubtful",
                      "standing", "set-aside", "triggered", "no-pressure"};
}

/// Returns why a reading is excluded from averages, or nothing if it is valid.
std::optional<ExclusionReason> findExclusionReason(const Reading& reading, const Preferences& preferences);

/// The same for an ABPM study, in which standing readings are valid. If the study is `simulated`, its simulated
/// readings are valid too.
std::optional<ExclusionReason> findAbpmExclusionReason(const Reading& reading, bool simulated);

/// Returns the patient's alert limits that a reading breaches. Estimates and readings entered in error breach none.
std::vector<clinical::LimitViolation> findBreaches(const Reading& reading, const Patient& patient,
                                                   const clinical::AlertLimits& clinicLimits);

/// Whether the pressure can be relied on for a procedure or a score. An irregular pulse always lowers the confidence,
/// but repeating the reading would not help.
bool isUsablePressure(const Reading& reading);

/// Returns nothing if an item is missing, the pressure is not usable, or the score does not apply to the patient.
std::optional<clinical::News2> scoreNews2(const Reading& reading, const Patient& patient);

/// Returns the observations that score 3 points in NEWS2, and a total that calls for urgent review.
std::vector<clinical::WarningSign> findWarningSigns(const Reading& reading, const Patient& patient);

/// Returns the note that cuff readings are not validated in the patient's group, if that is so.
std::optional<Message> describeUnvalidatedGroup(const Patient& patient, QDate day);
/// Returns the advice to record an ECG, if the pulse is irregular and the patient has no known atrial fibrillation.
std::optional<Message> suggestEcg(const Reading& reading, const Patient& patient);

/// Returns the latest pressure measured on the patient, whether or not it enters the averages, or null if there is
/// none.
const Reading* findLastReading(const PatientChart& chart, const Period& period);

/// Classifies one reading by the limits for the patient's group. Unless its systolic pressure is low, an ambulatory
/// reading has no category, and neither has one that is excluded for any reason other than being simulated.
std::optional<clinical::Classification> classifyReading(const Reading& reading, const Patient& patient,
                                                        const Preferences& preferences);

/// The mean of a number of valid readings, and its classification.
struct ReadingAverage {
    clinical::Vitals vitals;
    int count = 0;
    /// Empty for an infant, and if different limits apply to the first and the last reading.
    std::optional<clinical::Classification> category;
};

/// Returns nothing if there are no valid readings.
std::optional<ReadingAverage> computeAverage(const PatientChart& chart, const Period& period,
                                             clinical::MeasurementSetting setting);

/// Narrows the period to the days since the last change of medication that took effect in it, up to today.
Period narrowToCurrentTreatment(const PatientChart& chart, Period period);

/// The result of one run of a guided procedure.
struct SeriesResult {
    SeriesTag series;
    /// The time of the last reading.
    QDateTime at;
    clinical::ProcedureSummary result;
    std::optional<clinical::Classification> category;
    /// Whether the result comes from simulated readings only. These are never mixed with real readings.
    bool simulated = false;
    /// Whether the pulse was irregular in any of the readings.
    bool irregular = false;
};

/// Evaluates those of the `readings` that belong to the series. Returns nothing if too few of them are valid.
std::optional<SeriesResult> evaluateSeries(const SeriesTag& series, std::span<const Reading> readings,
                                           const Patient& patient, const Preferences& preferences);

/// Evaluates every series in the period, oldest first. Simulated series are included only in the demo database.
std::vector<SeriesResult> evaluateAllSeries(const PatientChart& chart, const Period& period = {});

/// Returns the only arm that may be used, or else the arm with the higher pressure if the last inter-arm comparison
/// found one, or else the arm of the last valid reading.
std::optional<clinical::Arm> findPreferredArm(const PatientChart& chart);

/// A triggered reading is technically good, although it is excluded from averages.
constexpr bool isValidOrTriggered(std::optional<ExclusionReason> reason)
{
    return !reason || reason == ExclusionReason::Triggered;
}

} // namespace sphygma::records
