#pragma once

#include "core/beats/artifacts.h"
#include "core/beats/pulse_waves.h"
#include "core/beats/r_peaks.h"

// Signal quality assessment. A detector finds peaks in any signal, so each segment is rated by how similar its beats
// are and how far they stand out. These functions return the segments with artefacts.
namespace sphygma::beats {

ArtifactSegments findEcgArtifacts(const Channel& ecg, std::span<const RPeak> peaks);
/// Does the same without the search for electrode motion, which would also reject the pulse wave of an irregular
/// rhythm. This is for a channel that may be either.
ArtifactSegments findArtifactsInUnknownSignal(const Channel& channel, std::span<const RPeak> peaks);
ArtifactSegments findPulseArtifacts(const Channel& pulse, std::span<const PulseWave> waves);

} // namespace sphygma::beats
