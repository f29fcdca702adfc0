#pragma once

#include "app/records/readings/summary.h"

namespace sphygma::records {

/// The office readings of one day.
struct Visit {
    QDate day;
    /// Oldest first, without failed readings and those entered in error. They point into the chart.
    std::vector<const Reading*> readings;
    /// The result of the day's last office series, or else the mean of its valid readings. Empty if none is valid.
    std::optional<clinical::Vitals> pressure;
};

/// Lists the visits, oldest first.
std::vector<Visit> listVisits(const PatientChart& chart);

} // namespace sphygma::records
