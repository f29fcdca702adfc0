#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace sphygma {

/// Without the blanks at both ends, no-break spaces among them.
std::string_view trimmed(std::string_view text);
/// Changes A to Z only.
std::string lowerCase(std::string_view text);
/// The parts between any of the `separators`, empty ones left out.
std::vector<std::string_view> split(std::string_view text, std::string_view separators);
std::string joined(std::span<const std::string> parts, std::string_view separator);
/// The words of a name in lower case: "RelativeTime_ms" gives "relative", "time" and "ms".
std::vector<std::string> wordsOf(std::string_view name);
/// Whether `word` is in a `list` of words with blanks between them.
bool isOneOf(std::string_view word, std::string_view list);
/// Whether any word of `name` is in such a list.
bool hasWord(std::string_view name, std::string_view list);

} // namespace sphygma
