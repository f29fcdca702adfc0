#pragma once

#include "core/formats/text/table_layout.h"

namespace sphygma::formats {

[[deprecated("Use detectTableLayout.")]] inline Result<TableLayout> findLayout(std::string_view text)
{
    return detectTableLayout(text);
}

} // namespace sphygma::formats
