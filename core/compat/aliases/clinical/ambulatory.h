#pragma once

#include "core/clinical/ambulatory.h"

#include <utility>

namespace sphygma::clinical {

[[deprecated("Use classifyDayPart.")]] inline DayPart dayPartOf(Seconds timeOfDay,
                                                                const std::optional<DailySpan>& asleep)
{
    return classifyDayPart(timeOfDay, asleep);
}

[[deprecated("Use ambulatoryLimits.")]] inline AmbulatoryLimits ambulatoryLimitsOf(Guideline scheme)
{
    return ambulatoryLimits(scheme);
}

using Spread [[deprecated("Use PressureStatistics.")]] = PressureStatistics;

using PeriodFigures [[deprecated("Use PeriodStatistics.")]] = PeriodStatistics;

[[deprecated("Use classifyDipping.")]] inline Dipping dippingOf(double dipPercent)
{
    return classifyDipping(dipPercent);
}

using Ambulatory [[deprecated("Use AmbulatoryStatistics.")]] = AmbulatoryStatistics;

[[deprecated("Use computeAmbulatoryStatistics.")]] inline AmbulatoryStatistics
ambulatoryOf(std::span<const TimedVitals> readings, int planned, const std::optional<DailySpan>& asleep,
             Guideline scheme)
{
    return computeAmbulatoryStatistics(readings, planned, asleep, scheme);
}

[[deprecated("Use tooFewDaytimeReadingsMessage.")]] inline Message tooFewByDay(int count)
{
    return tooFewDaytimeReadingsMessage(count);
}

} // namespace sphygma::clinical
