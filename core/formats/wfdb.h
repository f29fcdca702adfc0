#pragma once

#include "core/base/error.h"
#include "core/signal/recording.h"

namespace sphygma::formats {

/// Reads a WFDB record in signal format 16 or 212, given its header file.
Result<Recording> readWfdb(const std::filesystem::path& headerFile);

} // namespace sphygma::formats
