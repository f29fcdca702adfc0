#pragma once

#include "core/formats/text/multirate_table.h"

namespace sphygma::formats {

[[deprecated("Use formatMultirateTable.")]] inline std::string mixedTableOf(const Recording& recording,
                                                                            std::string_view titles)
{
    return formatMultirateTable(recording, titles);
}

[[deprecated("Use isMultirateTable.")]] inline bool isMixedTable(std::string_view text)
{
    return isMultirateTable(text);
}

[[deprecated("Use parseMultirateTable.")]] inline Result<Recording> parseMixedTable(std::string_view text)
{
    return parseMultirateTable(text);
}

} // namespace sphygma::formats
