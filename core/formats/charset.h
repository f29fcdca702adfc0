#pragma once

#include <optional>
#include <string>
#include <string_view>

// Turns bytes into UTF-8 with ICU.
namespace sphygma::formats {

/// Converts from an encoding that ICU knows. Returns nothing if the bytes do not fit it. A character that the end cuts
/// in two is dropped.
std::optional<std::string> toUtf8(std::string_view bytes, const char* encoding);

/// Converts from UTF-8, UTF-16 or UTF-32. Bytes that are none of these are taken for Windows-1252. A byte-order mark
/// is converted like any other character.
std::string decodeToUtf8(std::string bytes);

} // namespace sphygma::formats
