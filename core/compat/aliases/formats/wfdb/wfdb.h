#pragma once

#include "core/formats/wfdb/wfdb.h"

namespace sphygma::formats {

[[deprecated("Use listWfdbFiles.")]] inline std::vector<std::filesystem::path>
wfdbFilesOf(const std::filesystem::path& headerFile)
{
    return listWfdbFiles(headerFile);
}

} // namespace sphygma::formats
