#pragma once

#include "tests/support/beat_class_scores.h"

#include <Eigen/Core>

namespace sphygma::test {

/// The beats that one record contributes to the training of the beat classifier.
struct TrainingSet {
    /// A column for each beat.
    Eigen::MatrixXf features;
    std::vector<beats::BeatKind> classes;
    /// How often each beat is drawn, relative to all others.
    std::vector<double> weights;
};

/// Measures the record's beats several times: with all leads and with single ones, in long blocks and in short ones.
/// Its sinus beats are also given the timing of each of the `healthyIntervalsMs`, because the databases have few young
/// subjects, whose respiratory arrhythmia must not be taken for ectopy.
TrainingSet makeTrainingSet(const AnnotatedRecord& record, std::span<const Series> healthyIntervalsMs);

/// Returns consecutive sinus beats of the record, as many as there are, with these intervals in place of their own.
std::vector<beats::Beat> retimeSinusBeats(const AnnotatedRecord& record, SeriesView intervalsMs);

} // namespace sphygma::test
