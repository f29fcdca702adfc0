#pragma once

#include "core/base/error.h"
#include "core/signal/recording.h"

namespace sphygma::formats {

/// Returns the output format for the file's extension (.csv, .edf or .hea), or `None` for any other.
FileFormat outputFormatForPath(const std::filesystem::path& file);

/// Returns the file itself and the companion files that may be written next to it.
std::vector<std::filesystem::path> listOutputFiles(const std::filesystem::path& file);

/// Fails unless the extension selects a supported format and the folder is writable.
Result<void> checkRecordingCanBeWritten(const std::filesystem::path& file);

/// Writes a recording as CSV, or as EDF+ or WFDB quantised to 16 bits over each channel's range. Anything that the
/// format cannot store is reported in `losses`.
Result<void> writeRecording(const Recording& recording, const std::filesystem::path& file, Warnings& losses);
Result<void> writeRecording(const Recording& recording, const std::filesystem::path& file);

} // namespace sphygma::formats
