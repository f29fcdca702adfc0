#pragma once

#include "core/formats/wfdb/wfdb_data.h"

namespace sphygma::formats {

[[deprecated("Use isSupportedWfdbFormat.")]] inline bool isStoredFormat(int format)
{
    return isSupportedWfdbFormat(format);
}

} // namespace sphygma::formats
