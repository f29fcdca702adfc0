#pragma once

#include "core/cuffless/recording_features.h"

namespace sphygma::cuffless {

using Observation [[deprecated("Use RecordingFeatures.")]] = RecordingFeatures;

[[deprecated("Use extractRecordingFeatures.")]] inline Result<RecordingFeatures>
observe(const beats::BeatDetection& detection, const beats::BeatAnalysis& analysis, const CufflessOptions& options,
        reflection::OutputDetail keep = reflection::OutputDetail::Channels)
{
    return extractRecordingFeatures(detection, analysis, options, keep);
}

} // namespace sphygma::cuffless
