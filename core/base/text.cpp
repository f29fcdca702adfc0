#include "core/base/text.h"

#include <fmt/format.h>

#include <algorithm>

namespace sphygma {
namespace {

bool isUpper(char c)
{
    return c >= 'A' && c <= 'Z';
}

bool isLower(char c)
{
    return c >= 'a' && c <= 'z';
}

bool isBlank(char c)
{
    return c == ' ' || c == '\t' || c == '\r' || c == '\n';
}

} // namespace

std::string_view trimmed(std::string_view text)
{
    constexpr std::string_view noBreakSpace = "\u00A0";
    while (!text.empty()) {
        if (isBlank(text.front()))
            text.remove_prefix(1);
        else if (isBlank(text.back()))
            text.remove_suffix(1);
        else if (text.starts_with(noBreakSpace))
            text.remove_prefix(noBreakSpace.size());
        else if (text.ends_with(noBreakSpace))
            text.remove_suffix(noBreakSpace.size());
        else
            break;
    }
    return text;
}

std::string lowerCase(std::string_view text)
{
    std::string lower(text);
    for (char& c : lower)
        if (isUpper(c)) c = static_cast<char>(c - 'A' + 'a');
    return lower;
}

std::vector<std::string_view> split(std::string_view text, std::string_view separators)
{
    std::vector<std::string_view> parts;
    for (auto start = text.find_first_not_of(separators); start != std::string_view::npos;) {
        const auto end = text.find_first_of(separators, start);
        parts.push_back(text.substr(start, end - start));
        start = text.find_first_not_of(separators, end);
    }
    return parts;
}

std::string joined(std::span<const std::string> parts, std::string_view separator)
{
    return fmt::format("{}", fmt::join(parts, separator));
}

std::vector<std::string> splitIntoWords(std::string_view name)
{
    std::string spaced;
    for (std::size_t i = 0; i < name.size(); ++i) {
        if (name.substr(i).starts_with("\u00A0")) {
            spaced += ' ';
            ++i;
            continue;
        }
        if (i > 0 && isUpper(name[i]) && isLower(name[i - 1])) spaced += ' ';
        spaced += name[i];
    }
    std::vector<std::string> words;
    for (const auto word : split(spaced, " \t\r\n_-.,:;/()[]{}#'\"*"))
        words.push_back(lowerCase(word));
    return words;
}

bool isInWordList(std::string_view word, std::string_view list)
{
    if (word.empty() || word.contains(' ')) return false;
    for (auto at = list.find(word); at != std::string_view::npos; at = list.find(word, at + 1)) {
        const std::size_t end = at + word.size();
        if ((at == 0 || list[at - 1] == ' ') && (end == list.size() || list[end] == ' ')) return true;
    }
    return false;
}

bool hasWord(std::string_view name, std::string_view list)
{
    return std::ranges::any_of(splitIntoWords(name),
                               [list](const std::string& word) { return isInWordList(word, list); });
}

} // namespace sphygma
