#pragma once

#include "core/formats/text/preamble.h"

namespace sphygma::formats {

[[deprecated("Use parsePreamble.")]] inline Preamble preambleOf(std::string_view text)
{
    return parsePreamble(text);
}

} // namespace sphygma::formats
