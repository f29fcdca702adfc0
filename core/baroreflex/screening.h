#pragma once

#include "core/baroreflex/tachogram.h"

// What the timing alone shows to be no sinus rhythm. The beats' shapes miss most atrial beats, and a table has none.
namespace sphygma::baroreflex {

/// Leaves out fibrillation, early beats and missed ones. Fibrillation is judged by `conductedMs`: the intervals, with
/// NaN beside each beat that is known to come from the ventricles.
void screenRhythm(Tachogram& beats, SeriesView conductedMs);

/// Makes NaN of each value that lies far from its neighbours, by their own scatter and by `least` or more.
void dropSpikes(Series& values, double least);

} // namespace sphygma::baroreflex
