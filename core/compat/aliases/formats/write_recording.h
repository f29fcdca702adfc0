#pragma once

#include "core/formats/write_recording.h"

namespace sphygma::formats {

[[deprecated("Use outputFormatForPath.")]] inline FileFormat formatWrittenTo(const std::filesystem::path& file)
{
    return outputFormatForPath(file);
}

[[deprecated("Use listOutputFiles.")]] inline std::vector<std::filesystem::path>
filesWrittenFor(const std::filesystem::path& file)
{
    return listOutputFiles(file);
}

} // namespace sphygma::formats
