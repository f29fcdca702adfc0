#pragma once

#include "core/baroreflex/tachogram.h"

namespace sphygma::baroreflex {

/// The progress of a running baroreflex acquisition: how many usable beats it has collected, and the current signal
/// quality.
struct AcquisitionQuality {
    std::size_t intervals = 0;
    /// The number of NN intervals that have a pulse.
    std::size_t usable = 0;
    /// The heart rate, the artefacts and the fibrillation flag describe the last six seconds.
    std::optional<PerMinute> heartRate;
    std::optional<beats::Artifact> ecgFlaw;
    std::optional<beats::Artifact> pulseFlaw;
    bool fibrillates = false;
    /// Warnings about channels whose waveform contradicts their name.
    Warnings nameConflicts = Warnings(0);
};

Result<AcquisitionQuality> assessAcquisitionQuality(std::shared_ptr<const Recording> recording);

} // namespace sphygma::baroreflex
