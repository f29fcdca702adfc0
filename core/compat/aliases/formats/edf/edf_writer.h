#pragma once

#include "core/formats/edf/edf_writer.h"

namespace sphygma::formats {

[[deprecated("Use encodeEdf.")]] inline Result<std::string> edfOf(const Recording& recording, Warnings& losses)
{
    return encodeEdf(recording, losses);
}

} // namespace sphygma::formats
