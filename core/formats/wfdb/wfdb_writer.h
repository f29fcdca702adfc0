#pragma once

#include "core/base/error.h"
#include "core/signal/recording.h"

namespace sphygma::formats {

/// Writes the header, a .dat file in format 16 and, if there are annotations, an .atr file.
Result<void> writeWfdb(const Recording& recording, const std::filesystem::path& headerFile, Warnings& losses);

} // namespace sphygma::formats
