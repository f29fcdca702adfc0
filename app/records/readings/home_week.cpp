#include "app/records/readings/home_week.h"

namespace sphygma::records {
namespace {

struct HomeDay {
    int readings = 0;
    bool morning = false;
    bool evening = false;
};
using HomeDays = std::map<QDate, HomeDay>;

HomeDays homeDaysOf(const Chart& chart, const Period& period)
{
    HomeDays days;
    for (const Reading& reading : chart.readings) {
        if (reading.setting != clinical::Setting::Home || !period.holds(reading.at.date()) ||
            whyLeftOut(reading, chart.preferences))
            continue;
        HomeDay& day = days[reading.at.date()];
        ++day.readings;
        day.morning = day.morning || reading.at.time().hour() < 12;
        day.evening = day.evening || reading.at.time().hour() >= 17;
    }
    return days;
}

/// Takes the last week off `days`. It may miss single days.
HomeWeek takeLastWeek(HomeDays& days, clinical::Scheme scheme)
{
    HomeWeek week;
    auto first = std::prev(days.end());
    week.period.to = first->first;
    while (first != days.begin() && std::prev(first)->first.daysTo(first->first) <= 2 &&
           std::prev(first)->first.daysTo(week.period.to) < 7)
        --first;
    week.period.from = first->first;
    week.firstDayDropped = scheme != clinical::Scheme::Esc2024;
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

void compareWithOffice(HomeWeek& week, const Chart& chart)
{
    Period alike{week.period.from.addDays(-officeReachDays), week.period.to.addDays(officeReachDays)};
    week.treated = !chart.patient.traits.medication.empty();
    for (const MedicationNote& note : chart.medication) {
        // The readings of the visit at which a drug is prescribed were taken without it.
        if (note.day < week.period.to) {
            week.treated = true;
            alike.from = std::max(alike.from, note.day.addDays(1));
        } else {
            alike.to = std::min(alike.to, note.day);
        }
    }
    week.office = averageOf(chart, alike, clinical::Setting::Office);
    if (!week.office || !week.office->category || !week.average->category) return;
    const bool highAtHome = week.average->category->isHypertensive();
    if (week.office->category->isHypertensive())
        week.phenotype = highAtHome ? Phenotype::Sustained : Phenotype::WhiteCoat;
    else
        week.phenotype = highAtHome ? Phenotype::Masked : Phenotype::Normal;
}

} // namespace

std::optional<HomeWeek> homeWeekOf(const Chart& chart, const Period& period)
{
    std::optional<HomeWeek> latest;
    for (HomeDays days = homeDaysOf(chart, period); !days.empty();) {
        HomeWeek week = takeLastWeek(days, chart.preferences.scheme);
        if (!latest) latest = week;
        if (week.readings < leastHomeReadings || week.days < leastHomeDays) continue;
        week.average = averageOf(chart, {week.period.from.addDays(week.firstDayDropped ? 1 : 0), week.period.to},
                                 clinical::Setting::Home);
        compareWithOffice(week, chart);
        return week;
    }
    return latest;
}

} // namespace sphygma::records
