#pragma once

#include "core/base/error.h"
#include "core/signal/recording.h"

// A recording's channels must be equally long and share one rate.
namespace sphygma::formats {

/// A cell that a spreadsheet shows as this text: quoted where needed, and never a formula.
std::string csvText(std::string_view text);

/// The channels beside a time column, with every sample exact.
std::string csvOf(const Recording& recording);

/// Fails unless the name ends in .csv or .hea, and its folder can be written to.
Result<void> checkRecordingCanBeWritten(const std::filesystem::path& file);

/// As CSV, or as WFDB with 16 bits over each channel's range.
Result<void> writeRecording(const Recording& recording, const std::filesystem::path& file);

} // namespace sphygma::formats
