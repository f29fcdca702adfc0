#pragma once

#include "core/beats/analysis.h"
#include "core/reflection/correction.h"

// Reflected-wave correction of every beat in a recording.
namespace sphygma::reflection {

/// The timing and shape measurements of one reflection-corrected pulse. Unknown values are NaN.
struct CorrectedPulse {
    /// The indices of its pulse wave and of its R peak in the beat analysis.
    std::size_t wave = 0;
    std::optional<std::size_t> beat;
    Seconds foot = 0;
    Milliseconds length = 0;
    double q = 0;
    bool activated = false;
    Hertz cut = 0;
    /// The time from the R peak to the steepest rise of the corrected pulse PK, and from the T wave to the minimum that
    /// ends the pulse.
    Milliseconds systolicTransit = missing;
    Milliseconds diastolicTransit = missing;
    /// Half the lag of the reflected wave D behind the corrected pulse PK.
    Milliseconds ecgFreeTransit = missing;
    /// The pulse width at half its height.
    Milliseconds width = 0;
    /// The level of the pulse after the reflected wave has risen, as a fraction of the pulse's height.
    Fraction reflectionIndex = missing;
    /// The ratio of central to peripheral pulse pressure, assuming that PK is the central shape and that the mean
    /// pressure is the same.
    Fraction centralShare = missing;
};

/// One measured beat, with upright polarity, and its decomposition into corrected pulse and reflected wave.
struct PulseDecomposition {
    Hertz rate = 0;
    Series measured;
    BeatCorrection correction;
};

/// The result of the reflected-wave correction for a whole recording.
struct ReflectionAnalysis {
    /// The pulses that are free of artefacts from their foot to the next.
    std::vector<CorrectedPulse> pulses;
    /// The measured pulse PM, the corrected pulse PK and the reflected wave D. PK and D have gaps where no pulse was
    /// corrected.
    Recording channels;
    std::optional<PulseDecomposition> last;
};

/// Selects whether the waveforms are kept or only the measurements. The waveforms take three times the memory of the
/// pulse channel.
enum class OutputDetail : std::uint8_t {
    Channels = 0,
    MeasurementsOnly = 1,
    Figures [[deprecated("Use MeasurementsOnly.")]] = MeasurementsOnly,
};

/// Corrects and measures every pulse. The recording must have a pulse wave channel.
ReflectionAnalysis analyseReflections(const beats::BeatDetection& detection, const beats::BeatAnalysis& analysis,
                                      const CorrectionOptions& rule, OutputDetail keep = OutputDetail::Channels);

} // namespace sphygma::reflection
