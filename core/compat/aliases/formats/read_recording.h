#pragma once

#include "core/formats/read_recording.h"

namespace sphygma::formats {

[[deprecated("Use listRecordingFiles.")]] inline std::vector<std::filesystem::path>
filesReadFor(const std::filesystem::path& file)
{
    return listRecordingFiles(file);
}

} // namespace sphygma::formats
