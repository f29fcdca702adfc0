#include "app/records/readings/summary.h"

#include <algorithm>
#include <cmath>
#include <ranges>

namespace sphygma::records {
namespace {

/// Finds the reason for exclusion, ignoring whether the reading is simulated.
std::optional<ExclusionReason> findExclusionIgnoringSimulation(const Reading& reading)
{
    if (reading.status == ReadingStatus::EnteredInError) return ExclusionReason::Withdrawn;
    if (reading.status == ReadingStatus::Failed || !reading.hasValues()) return ExclusionReason::Failed;
    if (!reading.vitals) return ExclusionReason::NoPressure;
    if (reading.source == ReadingSource::Estimate) return ExclusionReason::Estimate;
    if (!reading.exclusionReason.isEmpty()) return ExclusionReason::ExcludedByUser;
    if (reading.lowConfidence) return ExclusionReason::LowConfidence;
    if (reading.trigger) return ExclusionReason::Triggered;
    if (reading.posture == clinical::Posture::Standing) return ExclusionReason::Standing;
    return std::nullopt;
}

bool isMeasurement(const Reading& reading)
{
    const auto reason = findExclusionIgnoringSimulation(reading);
    return reading.vitals && reason != ExclusionReason::Withdrawn && reason != ExclusionReason::Failed &&
           reason != ExclusionReason::Estimate;
}

std::optional<clinical::Classification> classifyUnlessAmbulatory(const clinical::Vitals& vitals,
                                                                 const clinical::PatientGroup& group,
                                                                 clinical::Guideline scheme,
                                                                 clinical::MeasurementSetting setting)
{
    return setting != clinical::MeasurementSetting::Ambulatory ? classifyForGroup(vitals, group, scheme, setting)
                                                               : std::nullopt;
}

} // namespace

std::optional<ExclusionReason> findExclusionReason(const Reading& reading, const Preferences& preferences)
{
    if (const auto reason = findExclusionIgnoringSimulation(reading)) return reason;
    return reading.simulated && !preferences.demo ? std::optional(ExclusionReason::Simulated) : std::nullopt;
}

std::optional<ExclusionReason> findAbpmExclusionReason(const Reading& reading, bool simulated)
{
    const auto reason = findExclusionIgnoringSimulation(reading);
    if (reason && reason != ExclusionReason::Standing && reason != ExclusionReason::Triggered) return reason;
    if (reading.simulated && !simulated) return ExclusionReason::Simulated;
    return reason == ExclusionReason::Triggered ? reason : std::nullopt;
}

std::vector<clinical::LimitViolation> findBreaches(const Reading& reading, const Patient& patient,
                                                   const clinical::AlertLimits& clinicLimits)
{
    const bool hasOnlyPulse = reading.observations.pulse && reading.status != ReadingStatus::EnteredInError;
    if (!isMeasurement(reading) && !hasOnlyPulse) return {};
    // No limit is reached by a pressure that is not a number.
    const clinical::Vitals onlyPulse{std::nan(""), std::nan(""), {}, reading.observations.pulse};
    return findLimitViolations(reading.vitals.value_or(onlyPulse),
                               patient.alertLimitsOn(reading.at.date(), clinicLimits));
}

bool isUsablePressure(const Reading& reading)
{
    return isMeasurement(reading) && reading.exclusionReason.isEmpty() && !reading.trigger &&
           (!reading.lowConfidence || reading.irregular);
}

std::optional<clinical::News2> scoreNews2(const Reading& reading, const Patient& patient)
{
    if (!isUsablePressure(reading)) return std::nullopt;
    return scoreNews2(*reading.vitals, reading.observations, patient.groupOn(reading.at.date()),
                      patient.care.spo2Scale);
}

std::vector<clinical::WarningSign> findWarningSigns(const Reading& reading, const Patient& patient)
{
    if (reading.status == ReadingStatus::EnteredInError) return {};
    auto signs = findRedScores(reading.observations, patient.groupOn(reading.at.date()), patient.care.spo2Scale);
    if (const auto score = scoreNews2(reading, patient); score && score->risk >= clinical::News2Risk::Medium)
        signs.push_back(clinical::WarningSign::News2);
    return signs;
}

std::optional<Message> describeUnvalidatedGroup(const Patient& patient, QDate day)
{
    const clinical::PatientGroup group = patient.groupOn(day);
    if (group.pregnant) return Message::tr("Sphygma's cuff readings have not been validated in pregnancy.");
    if (group.ageInYears >= clinical::adultAge) return std::nullopt;
    return Message::tr("Sphygma's cuff readings have not been validated in children.");
}

std::optional<Message> suggestEcg(const Reading& reading, const Patient& patient)
{
    if (!reading.irregular || patient.care.atrialFibrillation) return std::nullopt;
    return Message::tr("The pulse is irregular, and no atrial fibrillation is on record. Consider a 12-lead ECG.");
}

const Reading* findLastReading(const PatientChart& chart, const Period& period)
{
    for (const Reading& reading : std::views::reverse(chart.readings))
        if (period.contains(reading.at.date()) && isMeasurement(reading) &&
            (!reading.simulated || chart.preferences.demo))
            return &reading;
    return nullptr;
}

std::optional<clinical::Classification> classifyReading(const Reading& reading, const Patient& patient,
                                                        const Preferences& preferences)
{
    if (!isMeasurement(reading)) return std::nullopt;
    const clinical::PatientGroup group = patient.groupOn(reading.at.date());
    if (roundedVitals(*reading.vitals).systolic < hypotensionThreshold(group))
        return classifyForGroup(*reading.vitals, group, preferences.scheme, reading.setting);
    if (findExclusionIgnoringSimulation(reading)) return std::nullopt;
    return classifyUnlessAmbulatory(*reading.vitals, group, preferences.scheme, reading.setting);
}

Period narrowToCurrentTreatment(const PatientChart& chart, Period period)
{
    for (const MedicationNote& note : chart.medication)
        if (period.contains(note.day) && note.day <= chart.loadedAt.date()) period.from = note.day;
    return period;
}

std::optional<ReadingAverage> computeAverage(const PatientChart& chart, const Period& period,
                                             clinical::MeasurementSetting setting)
{
    std::vector<clinical::Vitals> counted;
    QDate first;
    QDate last;
    for (const Reading& reading : chart.readings) {
        if (reading.setting != setting || !period.contains(reading.at.date()) ||
            findExclusionReason(reading, chart.preferences))
            continue;
        if (counted.empty()) first = reading.at.date();
        last = reading.at.date();
        counted.push_back(*reading.vitals);
    }
    if (counted.empty()) return std::nullopt;
    const clinical::Vitals average = clinical::averageVitals(counted);
    // An average that spans two sets of limits, as in a growing child, fits neither.
    const clinical::PatientGroup before = chart.patient.groupOn(first);
    const clinical::PatientGroup group = chart.patient.groupOn(last);
    const clinical::ReferenceTable table = selectReferenceTable(group);
    const bool hasOneTable =
        selectReferenceTable(before) == table &&
        (table != clinical::ReferenceTable::FourthReport || group.ageInYears - before.ageInYears <= 1);
    return ReadingAverage{average, static_cast<int>(counted.size()),
                          hasOneTable ? classifyUnlessAmbulatory(average, group, chart.preferences.scheme, setting)
                                      : std::nullopt};
}

std::optional<SeriesResult> evaluateSeries(const SeriesTag& series, std::span<const Reading> readings,
                                           const Patient& patient, const Preferences& preferences)
{
    std::vector<Reading> usable;
    std::ranges::copy_if(readings, std::back_inserter(usable), [&series](const Reading& reading) {
        return reading.series == series && isUsablePressure(reading);
    });
    const bool simulated = std::ranges::all_of(usable, &Reading::simulated);
    std::vector<clinical::ProcedureReading> observations;
    for (const Reading& reading : usable)
        if (reading.simulated == simulated)
            observations.push_back({*reading.vitals, reading.arm, reading.posture, reading.irregular});
    if (usable.empty()) return std::nullopt;

    const clinical::PatientGroup group = patient.groupOn(usable.back().at.date());
    const auto finding =
        clinical::evaluateProcedure(series.procedure, observations, preferences.scheme, group.ageInYears);
    if (!finding) return std::nullopt;
    const auto* average = std::get_if<clinical::SeriesAverage>(&*finding);
    return SeriesResult{
        series,
        usable.back().at,
        *finding,
        average ? classifyForGroup(average->average, group, preferences.scheme, clinical::MeasurementSetting::Office)
                : std::nullopt,
        simulated,
        std::ranges::any_of(observations, &clinical::ProcedureReading::irregular)};
}

std::vector<SeriesResult> evaluateAllSeries(const PatientChart& chart, const Period& period)
{
    std::map<QUuid, std::vector<Reading>> bySeries;
    for (const Reading& reading : chart.readings)
        if (reading.series) bySeries[reading.series->uid].push_back(reading);
    std::vector<SeriesResult> findings;
    for (const auto& [uid, readings] : bySeries) {
        const auto found = evaluateSeries(*readings.front().series, readings, chart.patient, chart.preferences);
        if (found && period.contains(found->at.date()) && (!found->simulated || chart.preferences.demo))
            findings.push_back(*found);
    }
    std::ranges::sort(findings, std::less(), &SeriesResult::at);
    return findings;
}

std::optional<clinical::Arm> findPreferredArm(const PatientChart& chart)
{
    if (const auto avoided = chart.patient.care.avoidArm)
        return avoided == clinical::Arm::Left ? clinical::Arm::Right : clinical::Arm::Left;
    std::optional<clinical::Arm> higher;
    for (const SeriesResult& found : evaluateAllSeries(chart))
        if (const auto* difference = std::get_if<clinical::ArmDifference>(&found.result)) higher = difference->higher;
    if (higher) return higher;
    for (const Reading& reading : std::views::reverse(chart.readings))
        if (reading.arm && !findExclusionReason(reading, chart.preferences)) return reading.arm;
    return std::nullopt;
}

} // namespace sphygma::records
