#pragma once

#include "core/base/error.h"
#include "core/base/file_bytes.h"
#include "core/signal/recording.h"

namespace sphygma::formats {

/// Reads a recording in any supported format. A WFDB record can be given by its header, its .dat or .mat file, or its
/// name without an extension. `rate` is the sampling rate of a table without a time column. Error messages include the
/// file name.
Result<Recording> readRecording(const std::filesystem::path& file, std::optional<Hertz> rate = std::nullopt);

/// Like `readRecording`, for callers that do not modify the channels. If a plain WFDB or EDF file is kept open, its
/// samples are decoded on demand through `Channel::stored`.
Result<Recording> openRecording(const std::filesystem::path& file, std::optional<Hertz> rate, FileRetention keeping);

/// Returns whether the file is read as WFDB, EDF or BDF rather than as text.
bool hasBinaryFormat(const std::filesystem::path& file);

/// Returns the file itself and all other files that reading it would open.
std::vector<std::filesystem::path> listRecordingFiles(const std::filesystem::path& file);

} // namespace sphygma::formats
