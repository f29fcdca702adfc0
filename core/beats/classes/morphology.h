#pragma once

#include "core/beats/classes/shape_groups.h"
#include "core/beats/classes/timing.h"

namespace sphygma::beats {

/// How one part of a beat differs from the patient's own template. Each value is a mean over the leads, in which the
/// leads with little noise count most.
struct WaveComparison {
    float correlation = 0;
    /// The logarithm of the difference, relative to the usual difference of the template's own beats.
    float deviation = 0;
    /// The largest such deviation in any lead.
    float largestDeviation = 0;
    /// The logarithms of the amplitude ratio and of the width ratio.
    float amplitude = 0;
    float width = 0;
    /// The logarithm of the template's amplitude over that usual difference.
    float clarity = 0;
};

/// How a beat's waveform compares with the sinus beats around it.
struct BeatMorphology {
    /// In the order of `WavePart`.
    std::array<WaveComparison, 3> parts;
    /// The logarithm of the QRS complex's own width, as `measureWidth` gives it.
    float qrsWidth = 0;
    /// The share of the QRS complex's difference that lies before the R peak. An aberrantly conducted beat begins
    /// normally, and a ventricular one does not.
    float onsetShare = 0;
    /// The logarithm of the QRS complex's difference relative to the template's amplitude.
    float qrsDistance = 0;
    /// The clarity of the template's P wave, in a window that leaves out the T wave and the QRS complex. It is low in
    /// atrial fibrillation.
    float atrialClarity = 0;

    const WaveComparison& of(WavePart part) const { return parts.at(std::to_underlying(part)); }
};

/// Chooses the beats from which the templates are made: those on time, of the shape that is most likely to be the
/// normally conducted one. That is the common, timely and narrow one.
std::vector<bool> chooseTemplateBeats(const BeatWaveforms& waveforms, const ShapeGroups& groups,
                                      std::span<const BeatTiming> timings);

/// Compares each beat with the mean of the nearest template beats, of which there must be at least one.
std::vector<BeatMorphology> compareWithTemplates(const BeatWaveforms& waveforms,
                                                 const std::vector<bool>& isTemplateBeat);

} // namespace sphygma::beats
