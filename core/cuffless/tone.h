#pragma once

#include "core/base/units.h"
#include "core/cuffless/options.h"

// Autonomic tone from the intervals between beats, in ms. One that is not usable is NaN, and so is a result from too
// few.
namespace sphygma::cuffless {

/// In log10 of ms. A difference counts as 1 ms at least, so equal intervals give 0.
double vagalToneOf(SeriesView intervals, ToneFormula formula);

/// log10(1000 ms / SD2), with the Poincaré plot's spread along its diagonal.
double sympatheticToneOf(SeriesView intervals);

/// Sympathetic over vagal tone.
double autonomicQuotientOf(double sympathetic, double vagal);

/// `tonePercent` is the vagal tone over that of the reference records.
Milliseconds preEjectionOf(Milliseconds interval, double tonePercent);

} // namespace sphygma::cuffless
