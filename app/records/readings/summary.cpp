#include "app/records/readings/summary.h"

#include <algorithm>
#include <ranges>

namespace sphygma::records {
namespace {

/// As if the reading were real.
std::optional<LeftOut> flawOf(const Reading& reading)
{
    if (reading.status == Status::EnteredInError) return LeftOut::Withdrawn;
    if (reading.status == Status::Failed || !reading.vitals) return LeftOut::Failed;
    if (reading.source == Source::Estimate) return LeftOut::Estimate;
    if (!reading.setAside.isEmpty()) return LeftOut::SetAside;
    if (reading.doubtful) return LeftOut::Doubtful;
    if (reading.trigger) return LeftOut::Triggered;
    if (reading.posture == clinical::Posture::Standing) return LeftOut::Standing;
    return std::nullopt;
}

bool isMeasurement(const Reading& reading)
{
    const auto flaw = flawOf(reading);
    return flaw != LeftOut::Withdrawn && flaw != LeftOut::Failed && flaw != LeftOut::Estimate;
}

std::optional<clinical::Classification> adultCategoryOf(const clinical::Vitals& vitals, int age,
                                                        clinical::Scheme scheme, clinical::Setting setting)
{
    return age >= clinical::adultAge && setting != clinical::Setting::Ambulatory
               ? std::optional(classify(vitals, scheme, setting))
               : std::nullopt;
}

} // namespace

std::optional<LeftOut> whyLeftOut(const Reading& reading, const Preferences& preferences)
{
    if (const auto flaw = flawOf(reading)) return flaw;
    return reading.simulated && !preferences.demo ? std::optional(LeftOut::Simulated) : std::nullopt;
}

std::optional<LeftOut> whyLeftOutOfDay(const Reading& reading, bool simulated)
{
    const auto flaw = flawOf(reading);
    if (flaw && flaw != LeftOut::Standing && flaw != LeftOut::Triggered) return flaw;
    if (reading.simulated && !simulated) return LeftOut::Simulated;
    return flaw == LeftOut::Triggered ? flaw : std::nullopt;
}

std::vector<clinical::Breach> findBreaches(const Reading& reading, const clinical::AlertLimits& limits)
{
    return isMeasurement(reading) ? breachesOf(*reading.vitals, limits) : std::vector<clinical::Breach>();
}

const Reading* findLastReading(const Chart& chart, const Period& period)
{
    for (const Reading& reading : std::views::reverse(chart.readings))
        if (period.holds(reading.at.date()) && isMeasurement(reading) && (!reading.simulated || chart.preferences.demo))
            return &reading;
    return nullptr;
}

std::optional<clinical::Classification> categoryOf(const Reading& reading, const Patient& patient,
                                                   const Preferences& preferences)
{
    const int age = patient.ageOn(reading.at.date());
    if (!isMeasurement(reading) || age < clinical::adultAge) return std::nullopt;
    if (shown(*reading.vitals).systolic < clinical::lowSystolicBelow)
        return classify(*reading.vitals, preferences.scheme, reading.setting);
    if (flawOf(reading)) return std::nullopt;
    return adultCategoryOf(*reading.vitals, age, preferences.scheme, reading.setting);
}

std::optional<Average> averageOf(const Chart& chart, const Period& period, clinical::Setting setting)
{
    std::vector<clinical::Vitals> counted;
    QDate first;
    for (const Reading& reading : chart.readings) {
        if (reading.setting != setting || !period.holds(reading.at.date()) || whyLeftOut(reading, chart.preferences))
            continue;
        if (counted.empty()) first = reading.at.date();
        counted.push_back(*reading.vitals);
    }
    if (counted.empty()) return std::nullopt;
    const clinical::Vitals average = clinical::averageOf(counted);
    return Average{average, static_cast<int>(counted.size()),
                   adultCategoryOf(average, chart.patient.ageOn(first), chart.preferences.scheme, setting)};
}

std::optional<SeriesFinding> findingOf(const SeriesTag& series, std::span<const Reading> readings,
                                       const Patient& patient, const Preferences& preferences)
{
    std::vector<Reading> sound;
    std::ranges::copy_if(readings, std::back_inserter(sound), [&series](const Reading& reading) {
        return reading.series == series && flawOf(reading).value_or(LeftOut::Standing) == LeftOut::Standing;
    });
    const bool simulated = std::ranges::all_of(sound, &Reading::simulated);
    std::vector<clinical::Observation> observations;
    for (const Reading& reading : sound)
        if (reading.simulated == simulated) observations.push_back({*reading.vitals, reading.arm, reading.posture});
    if (sound.empty()) return std::nullopt;

    const int age = patient.ageOn(sound.back().at.date());
    const auto finding = clinical::findingOf(series.procedure, observations, preferences.scheme, age);
    if (!finding) return std::nullopt;
    const auto* average = std::get_if<clinical::SeriesAverage>(&*finding);
    return SeriesFinding{series, sound.back().at, *finding,
                         average ? adultCategoryOf(average->average, age, preferences.scheme, clinical::Setting::Office)
                                 : std::nullopt,
                         simulated};
}

std::vector<SeriesFinding> findingsOf(const Chart& chart, const Period& period)
{
    std::map<QUuid, std::vector<Reading>> bySeries;
    for (const Reading& reading : chart.readings)
        if (reading.series) bySeries[reading.series->uid].push_back(reading);
    std::vector<SeriesFinding> findings;
    for (const auto& [uid, readings] : bySeries) {
        const auto found = findingOf(*readings.front().series, readings, chart.patient, chart.preferences);
        if (found && period.holds(found->at.date()) && (!found->simulated || chart.preferences.demo))
            findings.push_back(*found);
    }
    std::ranges::sort(findings, std::less(), &SeriesFinding::at);
    return findings;
}

std::optional<clinical::Arm> usualArmOf(const Chart& chart)
{
    std::optional<clinical::Arm> higher;
    for (const SeriesFinding& found : findingsOf(chart))
        if (const auto* difference = std::get_if<clinical::ArmDifference>(&found.finding)) higher = difference->higher;
    if (higher) return higher;
    for (const Reading& reading : std::views::reverse(chart.readings))
        if (reading.arm && !whyLeftOut(reading, chart.preferences)) return reading.arm;
    return std::nullopt;
}

} // namespace sphygma::records
