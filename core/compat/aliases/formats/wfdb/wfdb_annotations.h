#pragma once

#include "core/formats/wfdb/wfdb_annotations.h"

namespace sphygma::formats {

[[deprecated("Use encodeWfdbAnnotations.")]] inline std::string wfdbAnnotationsOf(const Recording& recording,
                                                                                  Hertz frameRate, Warnings& losses)
{
    return encodeWfdbAnnotations(recording, frameRate, losses);
}

} // namespace sphygma::formats
