#pragma once

#include "core/baroreflex/assessment.h"

namespace sphygma::baroreflex {

// The first step of an assessment: its tachogram and its rhythm, within the part that its options ask for.

Result<void> addBeatsOfRecording(BaroreflexAssessment& assessment, const BaroreflexInput& source,
                                 const beats::BeatDetection& detection, const beats::BeatAnalysis& analysis);
Result<void> addBeatsOfTable(BaroreflexAssessment& assessment, const formats::BeatTable& table);

} // namespace sphygma::baroreflex
