#pragma once

#include "core/beats/edits.h"

// Corrections are stored in a sidecar file next to the recording, which itself is never modified.
namespace sphygma::beats {

std::filesystem::path editsFilePath(const std::filesystem::path& recordingFile);

/// Returns no corrections if the file does not exist. Fails if it is damaged, has a newer format or belongs to another
/// recording.
Result<BeatEdits> loadEdits(const std::filesystem::path& recordingFile, const Recording& recording);
Result<void> saveEdits(const BeatEdits& edits, const std::filesystem::path& recordingFile, const Recording& recording);

/// Serialises only the corrections, as they are stored in the database.
std::string toJson(const BeatEdits& edits);
Result<BeatEdits> parseEdits(std::string_view json, Seconds duration);

} // namespace sphygma::beats
