#pragma once

#include "core/formats/edf/edf_header.h"

namespace sphygma::formats {

[[deprecated("Use edfHeaderBlockBytes.")]] inline constexpr const auto& edfHeaderPartBytes = edfHeaderBlockBytes;

} // namespace sphygma::formats
