#pragma once

#include <optional>
#include <string>
#include <string_view>

// Converts text to UTF-8 with ICU.
namespace sphygma::formats {

/// Converts from an encoding that ICU knows. Returns nothing if the bytes are not valid in that encoding. An incomplete
/// character at the end is dropped.
std::optional<std::string> toUtf8(std::string_view bytes, const char* encoding);

/// Converts from UTF-8, UTF-16 or UTF-32. Any other input is treated as Windows-1252. A byte-order mark is converted
/// like any other character.
std::string decodeToUtf8(std::string bytes);

} // namespace sphygma::formats
