#pragma once

#include "core/base/error.h"
#include "core/signal/recording.h"

namespace sphygma::formats {

/// Writes the header, a .dat in format 16 and, if there are annotations, an .atr.
Result<void> writeWfdb(const Recording& recording, const std::filesystem::path& headerFile, Warnings& losses);

} // namespace sphygma::formats
