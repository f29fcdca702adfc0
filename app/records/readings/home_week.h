#pragma once

#include "app/records/readings/summary.h"

// The home average by the guidelines' rule, and how it compares with the office.
namespace sphygma::records {

inline constexpr int leastHomeReadings = 12;
inline constexpr int leastHomeDays = 3;
/// Office readings from so many days before and after the week are compared with it.
inline constexpr int officeReachDays = 90;

enum class Phenotype : std::uint8_t { Normal, WhiteCoat, Masked, Sustained };

constexpr auto namesOf(Phenotype /*tag*/)
{
    return std::array{"normal", "white-coat", "masked", "sustained"};
}

struct HomeWeek {
    /// At most seven days, the first included.
    Period period;
    bool firstDayDropped = false;
    /// Of those that are averaged.
    int readings = 0;
    int days = 0;
    bool morningsAndEvenings = false;
    /// None if there are too few readings or days.
    std::optional<Average> average;
    /// Of the readings under the same medication notes.
    std::optional<Average> office;
    /// The patient had a medication note by then.
    bool treated = false;
    /// None without both averages, and for a child.
    std::optional<Phenotype> phenotype;
};

/// The latest week in the period that has enough readings, or else the latest. None if no home reading counts.
std::optional<HomeWeek> homeWeekOf(const Chart& chart, const Period& period = {});

} // namespace sphygma::records
