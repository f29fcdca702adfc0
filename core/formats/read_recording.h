#pragma once

#include "core/base/error.h"
#include "core/base/file_bytes.h"
#include "core/signal/recording.h"

namespace sphygma::formats {

/// Opens a recording in any format that Sphygma reads. A WFDB record opens by its header, its .dat or .mat or its
/// bare name. `rate` serves a table with no time column. Errors name the file.
Result<Recording> readRecording(const std::filesystem::path& file, std::optional<Hertz> rate = std::nullopt);

/// The same for work that only reads the channels. Those of a plain WFDB or EDF file that is kept are `stored`.
Result<Recording> openRecording(const std::filesystem::path& file, std::optional<Hertz> rate, Keeping keeping);

/// Whether it is to be read as WFDB, EDF or BDF, and not as text.
bool hasBinaryFormat(const std::filesystem::path& file);

/// The file itself, and all others that reading it would open.
std::vector<std::filesystem::path> filesReadFor(const std::filesystem::path& file);

} // namespace sphygma::formats
