#pragma once

#include "core/beats/edits.h"

// Corrections are kept in a file of their own beside the recording, which is never written to.
namespace sphygma::beats {

std::filesystem::path editsFileOf(const std::filesystem::path& recordingFile);

/// No file means no corrections. Fails for one that is damaged, newer, or was made for another recording.
Result<Edits> loadEdits(const std::filesystem::path& recordingFile, const Recording& recording);
Result<void> saveEdits(const Edits& edits, const std::filesystem::path& recordingFile, const Recording& recording);

} // namespace sphygma::beats
