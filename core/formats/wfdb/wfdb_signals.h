#pragma once

#include "core/base/file_bytes.h"
#include "core/formats/wfdb/wfdb_header.h"
#include "core/signal/recording.h"

namespace sphygma::formats {

/// Reads the channels of a single-segment record. A channel that cannot be read is skipped with a warning. If none can
/// be read, the result is an error.
Result<std::vector<Channel>> readWfdbSignals(const std::filesystem::path& folder, const WfdbHeader& header,
                                             Warnings& warnings, FileRetention keeping = {});

} // namespace sphygma::formats
