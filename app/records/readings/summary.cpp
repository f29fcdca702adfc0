#include "app/records/readings/summary.h"

#include <algorithm>
#include <ranges>

namespace sphygma::records {
namespace {

/// Finds the reason for exclusion, ignoring whether the reading is simulated.
std::optional<ExclusionReason> findExclusionIgnoringSimulation(const Reading& reading)
{
    if (reading.status == ReadingStatus::EnteredInError) return ExclusionReason::Withdrawn;
    if (reading.status == ReadingStatus::Failed || !reading.vitals) return ExclusionReason::Failed;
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
    return reason != ExclusionReason::Withdrawn && reason != ExclusionReason::Failed &&
           reason != ExclusionReason::Estimate;
}

std::optional<clinical::Classification> classifyIfAdult(const clinical::Vitals& vitals, int age,
                                                        clinical::Guideline scheme,
                                                        clinical::MeasurementSetting setting)
{
    return age >= clinical::adultAge && setting != clinical::MeasurementSetting::Ambulatory
               ? std::optional(classify(vitals, scheme, setting))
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

std::vector<clinical::LimitViolation> findBreaches(const Reading& reading, const clinical::AlertLimits& limits)
{
    return isMeasurement(reading) ? findLimitViolations(*reading.vitals, limits)
                                  : std::vector<clinical::LimitViolation>();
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
    const int age = patient.ageOn(reading.at.date());
    if (!isMeasurement(reading) || age < clinical::adultAge) return std::nullopt;
    if (roundedVitals(*reading.vitals).systolic < clinical::lowSystolicBelow)
        return classify(*reading.vitals, preferences.scheme, reading.setting);
    if (findExclusionIgnoringSimulation(reading)) return std::nullopt;
    return classifyIfAdult(*reading.vitals, age, preferences.scheme, reading.setting);
}

std::optional<ReadingAverage> computeAverage(const PatientChart& chart, const Period& period,
                                             clinical::MeasurementSetting setting)
{
    std::vector<clinical::Vitals> counted;
    QDate first;
    for (const Reading& reading : chart.readings) {
        if (reading.setting != setting || !period.contains(reading.at.date()) ||
            findExclusionReason(reading, chart.preferences))
            continue;
        if (counted.empty()) first = reading.at.date();
        counted.push_back(*reading.vitals);
    }
    if (counted.empty()) return std::nullopt;
    const clinical::Vitals average = clinical::averageVitals(counted);
    return ReadingAverage{average, static_cast<int>(counted.size()),
                          classifyIfAdult(average, chart.patient.ageOn(first), chart.preferences.scheme, setting)};
}

std::optional<SeriesResult> evaluateSeries(const SeriesTag& series, std::span<const Reading> readings,
                                           const Patient& patient, const Preferences& preferences)
{
    std::vector<Reading> usable;
    std::ranges::copy_if(readings, std::back_inserter(usable), [&series](const Reading& reading) {
        return reading.series == series && findExclusionIgnoringSimulation(reading).value_or(
                                               ExclusionReason::Standing) == ExclusionReason::Standing;
    });
    const bool simulated = std::ranges::all_of(usable, &Reading::simulated);
    std::vector<clinical::ProcedureReading> observations;
    for (const Reading& reading : usable)
        if (reading.simulated == simulated) observations.push_back({*reading.vitals, reading.arm, reading.posture});
    if (usable.empty()) return std::nullopt;

    const int age = patient.ageOn(usable.back().at.date());
    const auto finding = clinical::evaluateProcedure(series.procedure, observations, preferences.scheme, age);
    if (!finding) return std::nullopt;
    const auto* average = std::get_if<clinical::SeriesAverage>(&*finding);
    return SeriesResult{
        series, usable.back().at, *finding,
        average ? classifyIfAdult(average->average, age, preferences.scheme, clinical::MeasurementSetting::Office)
                : std::nullopt,
        simulated};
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
    std::optional<clinical::Arm> higher;
    for (const SeriesResult& found : evaluateAllSeries(chart))
        if (const auto* difference = std::get_if<clinical::ArmDifference>(&found.result)) higher = difference->higher;
    if (higher) return higher;
    for (const Reading& reading : std::views::reverse(chart.readings))
        if (reading.arm && !findExclusionReason(reading, chart.preferences)) return reading.arm;
    return std::nullopt;
}

} // namespace sphygma::records
