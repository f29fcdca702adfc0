#pragma once

#include "core/cuffless/tone.h"

namespace sphygma::cuffless {

[[deprecated("Use computeVagalTone.")]] inline double vagalToneOf(SeriesView intervals, ToneFormula formula)
{
    return computeVagalTone(intervals, formula);
}

[[deprecated("Use computeSympatheticTone.")]] inline double sympatheticToneOf(SeriesView intervals)
{
    return computeSympatheticTone(intervals);
}

[[deprecated("Use computeAutonomicQuotient.")]] inline double autonomicQuotientOf(double sympathetic, double vagal)
{
    return computeAutonomicQuotient(sympathetic, vagal);
}

[[deprecated("Use estimatePreEjectionPeriod.")]] inline Milliseconds preEjectionOf(Milliseconds interval,
                                                                                   double tonePercent)
{
    return estimatePreEjectionPeriod(interval, tonePercent);
}

} // namespace sphygma::cuffless
