#include "app/records/readings/home_week.h"

namespace sphygma::records {
namespace {

struct HomeDay {
    int readings = 0;
    bool morning = false;
    bool evening = false;
};
using HomeDays = std::map<QDate, HomeDay>;

HomeDays groupHomeReadingsByDay(const PatientChart& chart, const Period& period)
{
    HomeDays days;
    for (const Reading& reading : chart.readings) {
        if (reading.setting != clinical::MeasurementSetting::Home || !period.contains(reading.at.date()) ||
            findExclusionReason(reading, chart.preferences))
            continue;
        HomeDay& day = days[reading.at.date()];
        ++day.readings;
        day.morning = day.morning || reading.at.time().hour() < 12;
        day.evening = day.evening || reading.at.time().hour() >= 17;
    }
    return days;
}

/// Removes the last week from `days` and returns it. The week may have gaps of a single day.
HomeWeek takeLastWeek(HomeDays& days, clinical::Guideline scheme)
{
    HomeWeek week;
    auto first = std::prev(days.end());
    week.period.to = first->first;
    while (first != days.begin() && std::prev(first)->first.daysTo(first->first) <= 2 &&
           std::prev(first)->first.daysTo(week.period.to) < 7)
        --first;
    week.period.from = first->first;
    week.firstDayDropped = scheme != clinical::Guideline::Esc2024;
    bool morning = false;
    bool evening = false;
    for (auto day = std::next(first, week.firstDayDropped ? 1 : 0); day != days.end(); ++day) {
        ++week.days;
        week.readings += day->second.readings;
        morning = morning || day->second.morning;
        evening = evening || day->second.evening;
    }
    week.morningsAndEvenings = morning && evening;
    days.erase(first, days.end());
    return week;
}

void compareWithOffice(HomeWeek& week, const PatientChart& chart)
{
    Period sameMedication{week.period.from.addDays(-officeComparisonDays),
                          week.period.to.addDays(officeComparisonDays)};
    week.treated = !chart.patient.traits.medication.empty();
    for (const MedicationNote& note : chart.medication) {
        // Readings on the day that a drug is prescribed were taken without it.
        if (note.day < week.period.to) {
            week.treated = true;
            sameMedication.from = std::max(sameMedication.from, note.day.addDays(1));
        } else {
            sameMedication.to = std::min(sameMedication.to, note.day);
        }
    }
    week.office = computeAverage(chart, sameMedication, clinical::MeasurementSetting::Office);
    if (!week.office || !week.office->category || !week.average->category) return;
    const bool highAtHome = week.average->category->isHypertensive();
    if (week.office->category->isHypertensive())
        week.phenotype = highAtHome ? Phenotype::Sustained : Phenotype::WhiteCoat;
    else
        week.phenotype = highAtHome ? Phenotype::Masked : Phenotype::Normal;
}

} // namespace

std::optional<HomeWeek> findHomeWeek(const PatientChart& chart, const Period& period)
{
    std::optional<HomeWeek> latest;
    for (HomeDays days = groupHomeReadingsByDay(chart, period); !days.empty();) {
        HomeWeek week = takeLastWeek(days, chart.preferences.scheme);
        if (!latest) latest = week;
        if (week.readings < minHomeReadings || week.days < minHomeDays) continue;
        week.average = computeAverage(chart, {week.period.from.addDays(week.firstDayDropped ? 1 : 0), week.period.to},
                                      clinical::MeasurementSetting::Home);
        compareWithOffice(week, chart);
        return week;
    }
    return latest;
}

} // namespace sphygma::records
