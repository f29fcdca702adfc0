#pragma once

#include "core/baroreflex/beat_spectra.h"

namespace sphygma::baroreflex {

[[deprecated("Use computeBeatSpectra.")]] inline WelchEstimator spectraOf(const Tachogram& beats, SeriesView input,
                                                                          SeriesView output, Seconds segment)
{
    return computeBeatSpectra(beats, input, output, segment);
}

} // namespace sphygma::baroreflex
