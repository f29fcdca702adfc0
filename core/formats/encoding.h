#pragma once

#include "core/base/error.h"
#include "core/base/limits.h"
#include "core/formats/charset.h"
#include "core/formats/text/delimited.h"

#include <optional>

namespace sphygma::formats {

/// Reads a text file and returns it as UTF-8, without a byte-order mark and with "\n" line endings. It accepts UTF-8,
/// UTF-16 and UTF-32, and treats anything else as Windows-1252. Empty files, binary files and overlong lines are
/// rejected.
Result<std::string> readText(const std::filesystem::path& file, std::size_t maxBytes = maxFileBytes);
bool hasOverlongLine(std::string_view text);

/// Decodes a file's bytes as `readText` does, but leaves the line endings unchanged and does not check line lengths.
Result<std::string> decodeText(std::string bytes);
void normalizeLineEndings(std::string& text, QuotedWhitespace quotedWhitespace = QuotedWhitespace::Normalize);

/// Decodes a text field of a binary file up to its first zero byte. A field that is not valid UTF-8 is treated as
/// Windows-1252.
std::string decodeTextField(std::string_view field);

} // namespace sphygma::formats
