#pragma once

#include "core/beats/classes/morphology.h"

#include <string>

// The inputs of the beat classifier. None depends on the ECG's unit or polarity, or on which leads it has.

namespace sphygma::beats {

/// A block of consecutive beats, with all that has been measured on them.
struct BeatBlock {
    /// There must be at least one peak. `intervals` has the interval that ends at each, or NaN.
    BeatBlock(std::span<const Channel* const> leads, SeriesView peaks, SeriesView intervals);

    BeatWaveforms waveforms;
    std::vector<BeatTiming> timings;
    ShapeGroups groups;
    std::vector<bool> isTemplateBeat;
    std::vector<BeatMorphology> morphologies;
};

/// The features of a block's beats.
struct BeatFeatureTable {
    /// A column for each beat, with a row for each feature.
    Eigen::MatrixXf values;
    /// Each beat's P wave, on a scale from 0 (like the sinus beats') to 1 (like the clearly premature beats').
    std::vector<float> ectopicPWaves;
};

BeatFeatureTable computeBeatFeatures(const BeatBlock& block);

/// Returns the name of each row.
std::vector<std::string> listBeatFeatureNames();

} // namespace sphygma::beats
