#include "app/records/readings/visits.h"

#include <map>

namespace sphygma::records {

std::vector<Visit> listVisits(const PatientChart& chart)
{
    std::map<QDate, Visit> byDay;
    for (const Reading& reading : chart.readings)
        if (reading.vitals && reading.setting == clinical::MeasurementSetting::Office &&
            reading.status != ReadingStatus::EnteredInError && reading.source != ReadingSource::Estimate)
            byDay[reading.at.date()].readings.push_back(&reading);
    for (const SeriesResult& series : evaluateAllSeries(chart))
        if (const auto* result = std::get_if<clinical::SeriesAverage>(&series.result);
            result != nullptr && byDay.contains(series.at.date()))
            byDay[series.at.date()].pressure = result->average;

    std::vector<Visit> visits;
    for (auto& [day, visit] : byDay) {
        visit.day = day;
        if (!visit.pressure)
            visit.pressure = computeAverage(chart, {day, day}, clinical::MeasurementSetting::Office)
                                 .transform([](const ReadingAverage& average) { return average.vitals; });
        visits.push_back(std::move(visit));
    }
    return visits;
}

} // namespace sphygma::records
