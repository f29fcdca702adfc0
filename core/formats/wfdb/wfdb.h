#pragma once

#include "core/base/file_bytes.h"
#include "core/signal/recording.h"

namespace sphygma::formats {

/// Reads a WFDB record from its header file, including the annotations in the .atr file of the same name.
Result<Recording> readWfdb(const std::filesystem::path& headerFile, FileRetention keeping = {});

/// Returns all files that `readWfdb` would read.
std::vector<std::filesystem::path> listWfdbFiles(const std::filesystem::path& headerFile);

} // namespace sphygma::formats
