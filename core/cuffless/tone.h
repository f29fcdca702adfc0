#pragma once

#include "core/base/units.h"
#include "core/cuffless/options.h"

// Measures of autonomic tone, computed from RR intervals in ms. An unusable interval is NaN, and the result is NaN if
// there are too few intervals.
namespace sphygma::cuffless {

/// Computes vagal tone as log10 of the successive RR differences in ms. A difference counts as at least 1 ms, so equal
/// intervals give 0.
double computeVagalTone(SeriesView intervals, ToneFormula formula);

/// Computes sympathetic tone as log10(1000 ms / SD2), where SD2 is the spread of the Poincaré plot along its diagonal.
double computeSympatheticTone(SeriesView intervals);

/// Computes the ratio of sympathetic to vagal tone.
double computeAutonomicQuotient(double sympathetic, double vagal);

/// Estimates the pre-ejection period (PEP). `tonePercent` is the vagal tone as a percentage of that in the reference
/// records.
Milliseconds estimatePreEjectionPeriod(Milliseconds interval, double tonePercent);

} // namespace sphygma::cuffless
