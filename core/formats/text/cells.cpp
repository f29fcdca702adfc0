#include "core/formats/text/cells.h"

#include "core/base/limits.h"
#include "core/base/text.h"

#include <algorithm>
#include <charconv>
#include <cmath>

namespace sphygma::formats {
namespace {

constexpr std::string_view digits = "0123456789";
constexpr Seconds secondsPerHour = 3600;

std::optional<double> parsePlainNumber(std::string_view text)
{
    if (text.starts_with('+')) text.remove_prefix(1);
    double value = 0;
    const auto [end, error] = std::from_chars(text.begin(), text.end(), value);
    if (error != std::errc{} || end != text.end() || !std::isfinite(value)) return std::nullopt;
    return value;
}

/// Returns whether `integerPart` has thousands separators, like "12,345,678".
bool hasThousandsSeparators(std::string_view integerPart, char separator)
{
    if (integerPart.starts_with('-') || integerPart.starts_with('+')) integerPart.remove_prefix(1);
    if (integerPart.size() < 5 || integerPart.size() % 4 == 0 || integerPart.starts_with('0')) return false;
    for (std::size_t i = 0; i < integerPart.size(); ++i) {
        const bool fits =
            (integerPart.size() - i) % 4 == 0 ? integerPart[i] == separator : digits.contains(integerPart[i]);
        if (!fits) return false;
    }
    return true;
}

void replaceAll(std::string& text, std::string_view what, std::string_view with)
{
    if (!text.contains(what)) return;
    std::string replaced;
    std::string_view rest = text;
    for (auto at = rest.find(what); at != std::string_view::npos; at = rest.find(what)) {
        replaced.append(rest.substr(0, at)).append(with);
        rest.remove_prefix(at + what.size());
    }
    text = replaced.append(rest);
}

/// Parses "Z", "+02:00" or "-0500".
std::optional<Seconds> parseUtcOffset(std::string_view text)
{
    if (text.empty() || isInWordList(text, "z utc gmt")) return 0;
    if (!text.starts_with('+') && !text.starts_with('-')) return std::nullopt;
    const auto hours = parsePlainNumber(text.substr(1, 2));
    const auto minutes = text.size() > 3 ? parsePlainNumber(text.substr(text.size() - 2)) : 0;
    if (!hours || !minutes) return std::nullopt;
    return (text.starts_with('-') ? -1 : 1) * (*hours * secondsPerHour + *minutes * 60);
}

/// Removes a date such as "mar 06 2025" or "06/03/2025" from the text after a time of day. Returns whether there was
/// one.
bool dropTrailingDate(std::string& suffix)
{
    const std::size_t amPmLength = suffix.starts_with("am") || suffix.starts_with("pm") ? 2 : 0;
    const auto parts = split(std::string_view(suffix).substr(amPmLength), " ,./-\u00A0");
    const auto numbers = std::ranges::count_if(parts, [](auto part) { return parseCount(part).has_value(); });
    const bool withYear = std::ranges::any_of(parts, [](auto part) { return part.size() == 4 && parseCount(part); });
    if (parts.size() != 3 || numbers < 2 || !withYear || suffix.find_first_of("+-") == 0) return false;
    suffix.resize(amPmLength);
    return true;
}

} // namespace

std::optional<double> parseNumber(std::string_view cell, DecimalMark mark)
{
    if (mark == DecimalMark::Point || !cell.contains('.'))
        if (const auto plain = parsePlainNumber(cell)) return plain;

    std::string text(cell);
    replaceAll(text, "\u2212", "-");
    replaceAll(text, "\u00A0", "'");
    replaceAll(text, "\u202F", "'");
    const char decimal = mark == DecimalMark::Point ? '.' : ',';
    for (const char separator : {mark == DecimalMark::Point ? ',' : '.', '\''})
        if (hasThousandsSeparators(std::string_view(text).substr(0, text.find(decimal)), separator))
            std::erase(text, separator);
    std::ranges::replace(text, ',', '.');
    return parsePlainNumber(text);
}

std::optional<std::size_t> parseCount(std::string_view cell)
{
    std::size_t count = 0;
    const auto [end, error] = std::from_chars(cell.begin(), cell.end(), count);
    return error == std::errc{} && end == cell.end() ? std::optional(count) : std::nullopt;
}

bool isValidSamplingRate(Hertz rate)
{
    return rate >= minSamplingRate && rate <= maxSamplingRate;
}

DecimalMark detectDecimalMark(std::span<const std::string_view> cells)
{
    std::ptrdiff_t commaVotes = 0;
    bool anyPoint = false;
    for (const auto cell : cells) {
        const auto last = cell.find_last_of(".,");
        if (last == std::string_view::npos) continue;
        const bool comma = cell[last] == ',';
        if (!parseNumber(cell, comma ? DecimalMark::Comma : DecimalMark::Point)) continue;
        anyPoint = anyPoint || !comma;
        if (!hasThousandsSeparators(cell, cell[last])) commaVotes += comma ? 1 : -1;
    }
    return commaVotes > 0 || (commaVotes == 0 && !anyPoint) ? DecimalMark::Comma : DecimalMark::Point;
}

std::optional<ClockTime> parseClockTime(std::string_view cell)
{
    const auto colon = cell.find(':');
    if (colon == std::string_view::npos || colon == 0) return std::nullopt;
    const std::size_t start = cell.find_last_not_of(digits, colon - 1) + 1;
    const std::size_t end = std::min(cell.find_first_not_of("0123456789:.,", colon), cell.size());
    const auto fields = split(cell.substr(start, end - start), ":");
    if (fields.size() < 2 || fields.size() > 4) return std::nullopt;

    Seconds time = 0;
    for (std::size_t i = 0; i < fields.size(); ++i) {
        const auto field = parseNumber(fields[i], fields[i].contains(',') ? DecimalMark::Comma : DecimalMark::Point);
        if (!field || *field >= maxCellValue) return std::nullopt;
        time = i < 3 ? time * 60 + *field : time + *field / std::pow(10, fields[i].size());
    }

    // Two fields are minutes and seconds, except next to a date, where they are hours and minutes.
    std::string suffix = lowerCase(trimmed(cell.substr(end)));
    const bool dated = start > 0 || dropTrailingDate(suffix);
    if (fields.size() == 2 && dated) time *= 60;
    const ClockTime clock{time, fields.size() == 2 && !dated ? secondsPerHour : 24 * secondsPerHour};
    if (suffix == "am" || suffix == "pm")
        return ClockTime{std::fmod(time, clock.cycle / 2) + (suffix == "pm" ? clock.cycle / 2 : 0), clock.cycle};
    const auto offset = parseUtcOffset(suffix);
    if (!offset) return std::nullopt;
    return ClockTime{time - *offset, clock.cycle};
}

bool isMissingValue(std::string_view cell)
{
    return cell.empty() || isInWordList(lowerCase(cell), "nan -nan na n/a #n/a null none - -- \u2013");
}

} // namespace sphygma::formats
