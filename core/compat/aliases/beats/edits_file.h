#pragma once

#include "core/beats/edits_file.h"

namespace sphygma::beats {

[[deprecated("Use editsFilePath.")]] inline std::filesystem::path
editsFileOf(const std::filesystem::path& recordingFile)
{
    return editsFilePath(recordingFile);
}

} // namespace sphygma::beats
