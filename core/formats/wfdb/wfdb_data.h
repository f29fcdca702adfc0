#pragma once

#include "core/base/file_bytes.h"
#include "core/formats/wfdb/wfdb_header.h"
#include "core/signal/recording.h"

#include <span>

namespace sphygma::formats {

/// Reads the `signals` that share one data file. Each returned channel has only its samples set, in physical units and
/// corrected for skew. `frames` is the count that the header declares. `keeping` applies only to uncompressed files
/// without skew or difference coding.
Result<std::vector<Channel>> openWfdbData(const std::filesystem::path& file, std::span<const WfdbSignal> signals,
                                          std::optional<std::size_t> frames, Warnings& warnings, FileRetention keeping);

bool isSupportedWfdbFormat(int format);

} // namespace sphygma::formats
