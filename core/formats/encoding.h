#pragma once

#include "core/base/error.h"
#include "core/base/limits.h"
#include "core/formats/charset.h"
#include "core/formats/text/delimited.h"

#include <optional>

namespace sphygma::formats {

/// A text file's content as UTF-8, with no byte-order mark and "\n" for every line end.
/// Reads UTF-8, UTF-16 and UTF-32; what is none of these is taken for Windows-1252. Refuses empty and binary files,
/// and lines that are too long.
Result<std::string> readText(const std::filesystem::path& file, std::size_t largestBytes = largestFileBytes);
bool hasTooLongALine(std::string_view text);

/// The same for a file's bytes, with the line ends as they are.
Result<std::string> decodeText(std::string bytes);
void unifyLineEnds(std::string& text, InQuotes inQuotes = InQuotes::Tidied);

/// A text field of a binary file: UTF-8 if it is that, else taken for Windows-1252. It ends at the first zero byte.
std::string fieldAsUtf8(std::string_view field);

} // namespace sphygma::formats
