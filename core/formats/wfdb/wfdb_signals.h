#pragma once

#include "core/base/file_bytes.h"
#include "core/formats/wfdb/wfdb_header.h"
#include "core/signal/recording.h"

namespace sphygma::formats {

/// The channels of a record of one segment. One that cannot be read is left out with a warning; if none can, that
/// is an error.
Result<std::vector<Channel>> readWfdbSignals(const std::filesystem::path& folder, const WfdbHeader& header,
                                             Warnings& warnings, Keeping keeping = {});

} // namespace sphygma::formats
