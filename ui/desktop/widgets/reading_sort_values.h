#pragma once

#include "app/records/readings/reading.h"
#include "ui/desktop/widgets/table_model.h"

#include <cmath>

// Sort values for all tables of readings. They are the rounded numbers that the cells show.
namespace sphygma::ui {

inline std::optional<SortValue> pressureSortValue(const records::Reading& reading)
{
    if (!reading.vitals) return std::nullopt;
    const clinical::Vitals vitals = roundedVitals(*reading.vitals);
    return std::pair(vitals.systolic, vitals.diastolic);
}

inline std::optional<SortValue> pulseSortValue(const records::Reading& reading)
{
    const auto pulse = reading.pulseRate();
    return pulse ? std::optional(std::round(*pulse)) : std::nullopt;
}

} // namespace sphygma::ui
