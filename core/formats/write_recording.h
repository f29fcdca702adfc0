#pragma once

#include "core/base/error.h"
#include "core/signal/recording.h"

namespace sphygma::formats {

/// By the name's ending: .csv, .edf or .hea. `None` for any other.
FileFormat formatWrittenTo(const std::filesystem::path& file);

/// The file itself, and those that may be written beside it.
std::vector<std::filesystem::path> filesWrittenFor(const std::filesystem::path& file);

/// Fails unless the name's ending gives a format, and its folder can be written to.
Result<void> checkRecordingCanBeWritten(const std::filesystem::path& file);

/// As CSV, or as EDF+ or WFDB with 16 bits over each channel's range. `losses` gains what the format cannot keep.
Result<void> writeRecording(const Recording& recording, const std::filesystem::path& file, Warnings& losses);
Result<void> writeRecording(const Recording& recording, const std::filesystem::path& file);

} // namespace sphygma::formats
