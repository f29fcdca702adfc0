#pragma once

#include "core/cuffless/beat_features.h"
#include "core/reflection/pulses.h"

namespace sphygma::cuffless {

/// The features for cuffless estimation that are extracted from a recording, before any calibration.
struct RecordingFeatures {
    Seconds duration = 0;
    Origin origin = Origin::Recorded;
    /// Whether the pulses could be paired with the R peaks of an ECG.
    bool paired = false;
    /// Whether the pulses arrive later than is physiologically possible, either throughout or after a delay jump.
    bool delayed = false;
    reflection::ReflectionAnalysis reflections;
    /// The features of the usable beats, in time order.
    std::vector<BeatFeatures> states;
    /// All beat intervals in ms, with NaN for any that is not between two sinus beats.
    Series intervals;
    Warnings warnings;
};

/// Extracts the features of every beat. Fails if there is no pulse wave channel.
Result<RecordingFeatures> extractRecordingFeatures(const beats::BeatDetection& detection,
                                                   const beats::BeatAnalysis& analysis, const CufflessOptions& options,
                                                   reflection::OutputDetail keep = reflection::OutputDetail::Channels);

} // namespace sphygma::cuffless
