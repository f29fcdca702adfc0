#pragma once

#include "app/records/readings/summary.h"

// Home blood pressure monitoring (HBPM): the weekly average as the guidelines define it, and its comparison with office
// readings.
namespace sphygma::records {

inline constexpr int minHomeReadings = 12;
inline constexpr int minHomeDays = 3;
/// The home week is compared with office readings taken up to this many days before or after it.
inline constexpr int officeComparisonDays = 90;

enum class Phenotype : std::uint8_t { Normal, WhiteCoat, Masked, Sustained };

constexpr auto namesOf(Phenotype /*tag*/)
{
    return std::array{"normal", "white-coat", "masked", "sustained"};
}

/// One week of home readings, with its average and the hypertension phenotype that follows from it.
struct HomeWeek {
    /// At most seven days, including the first day even if that is dropped from the average.
    Period period;
    bool firstDayDropped = false;
    /// The numbers of readings and days that enter the average.
    int readings = 0;
    int days = 0;
    bool morningsAndEvenings = false;
    /// Empty if there are too few readings or days.
    std::optional<ReadingAverage> average;
    /// The average of the office readings taken under the same medication.
    std::optional<ReadingAverage> office;
    /// Whether the patient was on medication by the end of the week.
    bool treated = false;
    /// Empty for a child, or if either average is missing.
    std::optional<Phenotype> phenotype;
};

/// Finds the latest week in the period that has enough readings, or else the latest week. Returns nothing if there are
/// no valid home readings.
std::optional<HomeWeek> findHomeWeek(const PatientChart& chart, const Period& period = {});

} // namespace sphygma::records
