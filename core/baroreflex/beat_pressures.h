#pragma once

#include "core/baroreflex/tachogram.h"

namespace sphygma::baroreflex {

/// Fills the tachogram's systolic, diastolic and mean pressures from an analysis of a pressure channel. If that
/// analysis has R peaks, they must be the tachogram's, and otherwise its pulses must be. The columns stay empty if the
/// values are implausible as arterial pressures.
void addBeatPressures(Tachogram& beats, const beats::BeatAnalysis& line, const Channel& pressure, double mmHgPerUnit);

/// The mean and the standard deviation of a beat-to-beat series.
struct SeriesStatistics {
    double mean = 0;
    double deviation = 0;
};

/// Summarises a column of the tachogram over its normal beats. Returns nothing if fewer than ten have a value.
std::optional<SeriesStatistics> summariseColumn(const Tachogram& beats, SeriesView column);

} // namespace sphygma::baroreflex
