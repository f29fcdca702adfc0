#pragma once

#include "core/baroreflex/assessment.h"

// This header is installed as <sphygma/baroreflex.h>. It is part of the supported API: see docs/reference/library.md.
namespace sphygma {

/// Computes baroreflex sensitivity and heart rate variability from a resting recording or a table of beats. The
/// channels are detected unless they are named.
Result<baroreflex::BaroreflexAssessment> analyseBaroreflexFile(const std::filesystem::path& file,
                                                               const baroreflex::BaroreflexOptions& options = {},
                                                               const beats::ChannelNames& channels = {});

} // namespace sphygma
