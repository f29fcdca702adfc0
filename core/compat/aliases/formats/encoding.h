#pragma once

#include "core/formats/encoding.h"

namespace sphygma::formats {

[[deprecated("Use hasOverlongLine.")]] inline bool hasTooLongALine(std::string_view text)
{
    return hasOverlongLine(text);
}

[[deprecated("Use normalizeLineEndings.")]] inline void
unifyLineEnds(std::string& text, QuotedWhitespace quotedWhitespace = QuotedWhitespace::Normalize)
{
    normalizeLineEndings(text, quotedWhitespace);
}

[[deprecated("Use decodeTextField.")]] inline std::string fieldAsUtf8(std::string_view field)
{
    return decodeTextField(field);
}

} // namespace sphygma::formats
