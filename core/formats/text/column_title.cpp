#include "core/formats/text/column_title.h"

#include "core/base/text.h"
#include "core/signal/unit_names.h"

#include <algorithm>

namespace sphygma::formats {
namespace {

constexpr std::string_view timeWords =
    "time timer timestamp timestamps datetime elapsed clock zeit zeitstempel uhrzeit temps heure tiempo hora";

} // namespace

std::string parseTitleUnit(std::string_view title)
{
    const auto open = title.find_last_of("([");
    const auto bracketed = open == std::string_view::npos ? "" : title.substr(open);
    if (const auto unit = findUnit(bracketed)) return std::string(unit->symbol);

    // A quotient is a unit of its own: "L/s" is not a time and "mmHg/s" is not a pressure. The exception is "mm/Hg".
    if (bracketed.contains('/') && (bracketed.ends_with(']') || bracketed.ends_with("/s)")) &&
        !hasWord(bracketed, "hg"))
        return std::string(bracketed.substr(1, bracketed.size() - 2));

    // "mmHg" and "kPa" are split into two words, so pairs of words are tried first. A lone "V" is an ECG lead, not a
    // unit.
    const auto words = splitIntoWords(title);
    for (std::size_t i = words.size(); i-- > 0;) {
        auto unit = i > 0 ? findUnit(words[i - 1] + words[i]) : std::nullopt;
        if (!unit && (i + 1 == words.size() || words[i].size() > 2)) unit = findUnit(words[i]);
        if (unit && (words.size() > 1 || unit->quantity != Quantity::Other)) return std::string(unit->symbol);
    }
    return bracketed.starts_with('[') && bracketed.ends_with(']')
               ? std::string(bracketed.substr(1, bracketed.size() - 2))
               : "";
}

bool isTimeTitle(std::string_view title)
{
    if (const auto unit = findUnit(parseTitleUnit(title)); unit && unit->quantity == Quantity::Pressure) return false;
    if (hasWord(title, timeWords)) return true;
    const auto words = splitIntoWords(title);
    return !words.empty() && std::ranges::all_of(words, [](const std::string& word) {
        const auto unit = findUnit(word);
        return isInWordList(word, "t in") || (unit && unit->quantity == Quantity::Time);
    });
}

} // namespace sphygma::formats
