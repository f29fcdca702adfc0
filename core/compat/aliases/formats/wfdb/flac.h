#pragma once

#include "core/formats/wfdb/flac.h"

namespace sphygma::formats {

[[deprecated("Use estimateFlacSampleCount.")]] inline std::size_t samplesInFlac(std::string_view bytes)
{
    return estimateFlacSampleCount(bytes);
}

} // namespace sphygma::formats
