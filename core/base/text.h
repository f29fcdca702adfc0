#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace sphygma {

/// Removes white space, including no-break spaces, from both ends.
std::string_view trimmed(std::string_view text);
/// Converts the ASCII letters A to Z to lower case, and leaves all other characters unchanged.
std::string lowerCase(std::string_view text);
/// Splits `text` at any of the characters in `separators`, and skips empty parts.
std::vector<std::string_view> split(std::string_view text, std::string_view separators);
std::string joined(std::span<const std::string> parts, std::string_view separator);
/// Splits a name into lower-case words: "RelativeTime_ms" gives "relative", "time" and "ms".
std::vector<std::string> splitIntoWords(std::string_view name);
/// Returns whether `word` occurs in the space-separated `list`.
bool isInWordList(std::string_view word, std::string_view list);
/// Returns whether any word of `name` occurs in the space-separated `list`.
bool hasWord(std::string_view name, std::string_view list);

} // namespace sphygma
