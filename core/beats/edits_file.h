#pragma once

#include "core/beats/edits.h"

// Corrections are kept in a file of their own beside the recording, which is never written to.
namespace sphygma::beats {

std::filesystem::path editsFileOf(const std::filesystem::path& recordingFile);

/// No file means no corrections. Fails for one that is damaged, newer, or was made for another recording.
Result<Edits> loadEdits(const std::filesystem::path& recordingFile, const Recording& recording);
Result<void> saveEdits(const Edits& edits, const std::filesystem::path& recordingFile, const Recording& recording);

/// The corrections alone, as the records keep them.
std::string toJson(const Edits& edits);
Result<Edits> parseEdits(std::string_view json, Seconds duration);

} // namespace sphygma::beats
