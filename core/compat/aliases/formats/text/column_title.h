#pragma once

#include "core/formats/text/column_title.h"

namespace sphygma::formats {

[[deprecated("Use parseTitleUnit.")]] inline std::string unitInTitle(std::string_view title)
{
    return parseTitleUnit(title);
}

} // namespace sphygma::formats
