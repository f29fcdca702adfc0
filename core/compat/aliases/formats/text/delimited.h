#pragma once

#include "core/formats/text/delimited.h"

namespace sphygma::formats {

[[deprecated("Use whitespaceSeparator.")]] inline constexpr const auto& blankSeparated = whitespaceSeparator;

[[deprecated("Use noSeparator.")]] inline constexpr const auto& notSeparated = noSeparator;

using InQuotes [[deprecated("Use QuotedWhitespace.")]] = QuotedWhitespace;

[[deprecated("Use readFirstRows.")]] inline std::vector<Row> firstRows(std::string_view text, char separator,
                                                                       std::size_t maxRows)
{
    return readFirstRows(text, separator, maxRows);
}

[[deprecated("Use detectSeparator.")]] inline char findSeparator(std::string_view text)
{
    return detectSeparator(text);
}

[[deprecated("Use unescapeCell.")]] inline std::string textOf(std::string_view cell)
{
    return unescapeCell(cell);
}

} // namespace sphygma::formats
