#pragma once

#include "core/base/file_bytes.h"
#include "core/signal/recording.h"

namespace sphygma::formats {

/// Reads a WFDB record, given its header file, with the annotations in the .atr beside it.
Result<Recording> readWfdb(const std::filesystem::path& headerFile, Keeping keeping = {});

/// All that `readWfdb` would read.
std::vector<std::filesystem::path> wfdbFilesOf(const std::filesystem::path& headerFile);

} // namespace sphygma::formats
