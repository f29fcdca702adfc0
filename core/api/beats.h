#pragma once

#include "core/beats/analysis.h"

// This header is installed as <sphygma/beats.h>. It is part of the supported API: see docs/reference/library.md.
namespace sphygma {

/// Detects the R peaks and pulses in a recording, applies the corrections saved beside the file, and pairs them. The
/// channels are detected unless they are named. `rate` is the sampling rate of a table without a time column.
Result<beats::BeatAnalysis> analyseBeatsFile(const std::filesystem::path& file,
                                             const beats::ChannelNames& channels = {},
                                             std::optional<Hertz> rate = std::nullopt);

} // namespace sphygma
