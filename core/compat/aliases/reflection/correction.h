#pragma once

#include "core/reflection/correction.h"

namespace sphygma::reflection {

using Maxima [[deprecated("Use SpectralPeakMode.")]] = SpectralPeakMode;

using Rule [[deprecated("Use CorrectionOptions.")]] = CorrectionOptions;

using Correction [[deprecated("Use BeatCorrection.")]] = BeatCorrection;

[[deprecated("Use correctBeat.")]] inline std::optional<BeatCorrection> correct(SeriesView beat, Hertz rate,
                                                                                const CorrectionOptions& rule)
{
    return correctBeat(beat, rate, rule);
}

} // namespace sphygma::reflection
