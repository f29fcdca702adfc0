#include "app/exchange/diary/date_time_parser.h"

#include "app/exchange/formats/cell_text.h"
#include "core/base/text.h"
#include "core/formats/text/cells.h"

#include <algorithm>

namespace sphygma::exchange {
namespace {

constexpr std::array monthNames{"january januar janner janvier enero",
                                "february februar fevrier febrero",
                                "march marz maerz mrz mars marzo",
                                "april avril abril",
                                "may mai mayo",
                                "june juni juin junio",
                                "july juli juillet julio",
                                "august aout agosto",
                                "september septembre septiembre setiembre",
                                "october oktober octobre octubre",
                                "november novembre noviembre",
                                "december dezember decembre diciembre"};
constexpr std::string_view weekdayNames =
    "monday tuesday wednesday thursday friday saturday sunday montag dienstag mittwoch donnerstag freitag samstag "
    "sonnabend sonntag lundi mardi mercredi jeudi vendredi samedi dimanche lunes martes miercoles jueves viernes "
    "sabado domingo";
constexpr std::string_view fillerWords = "t at of the on st nd rd th um am den uhr a le er de del el la las h hrs min";

bool isPrefixOfAny(std::string_view word, std::string_view names)
{
    for (auto at = names.find(word); at != std::string_view::npos; at = names.find(word, at + 1))
        if (at == 0 || names[at - 1] == ' ') return true;
    return false;
}

std::optional<int> parseMonthName(std::string_view word)
{
    const auto fits = [word](std::string_view names) { return isPrefixOfAny(word, names); };
    if (word.size() < 3 || std::ranges::count_if(monthNames, fits) != 1) return std::nullopt;
    return static_cast<int>(std::ranges::find_if(monthNames, fits) - monthNames.begin()) + 1;
}

std::optional<QTime> parseDayPartWord(std::string_view word)
{
    if (isInWordList(word, "morning mornings morgens morgen fruh frueh vormittags matin manana mananas"))
        return QTime(8, 0);
    if (isInWordList(word, "noon midday mittags mittag midi mediodia")) return QTime(12, 0);
    if (isInWordList(word, "afternoon nachmittags nachmittag apres")) return QTime(15, 0);
    if (isInWordList(word, "evening evenings abends abend soir tarde noche")) return QTime(20, 0);
    if (isInWordList(word, "night bedtime nachts nacht nuit coucher")) return QTime(22, 0);
    return std::nullopt;
}

int expandTwoDigitYear(int year, int thisYear)
{
    if (year >= 100) return year;
    return 2000 + year - (2000 + year > thisYear + 1 ? 100 : 0);
}

/// A run of digits or letters in a date or time, with the separator that precedes it.
struct DateToken {
    std::string_view text;
    /// The first non-space character since the previous token, a space if there were only spaces, or 0 if the tokens
    /// touch.
    char separator = 0;
    /// The numeric value, or -1 for letters and for more digits than any part of a date has.
    int number = -1;

    bool hasDigits(std::size_t minDigits, std::size_t maxDigits) const
    {
        return number >= 0 && text.size() >= minDigits && text.size() <= maxDigits;
    }
};

std::vector<DateToken> tokenizeDate(std::string_view text)
{
    const auto classify = [](char c) {
        if (c >= '0' && c <= '9') return 1;
        return c >= 'a' && c <= 'z' ? 2 : 0;
    };
    std::vector<DateToken> tokens;
    char separator = 0;
    for (const auto* at = text.begin(); at != text.end();) {
        const int kind = classify(*at);
        if (kind == 0) {
            if (separator == 0 || separator == ' ') separator = *at;
            ++at;
            continue;
        }
        const std::string_view run(at, std::find_if(at, text.end(), [&](char c) { return classify(c) != kind; }));
        const bool counted = kind == 1 && run.size() <= 9;
        tokens.push_back(
            {run, std::exchange(separator, 0), counted ? static_cast<int>(*formats::parseCount(run)) : -1});
        at = run.end();
    }
    return tokens;
}

/// Parses a free-form date and time by consuming first the time tokens, then the words, then the date.
class DateTimeParser {
public:
    DateTimeParser(std::string_view text, int thisYear) : m_tokens(tokenizeDate(text)), m_thisYear(thisYear) {}

    std::optional<ParsedDateTime> read(DateTimeHint expected)
    {
        return consumeTime(expected) && consumeWords() && consumeDate() ? std::optional(m_result) : std::nullopt;
    }

private:
    /// Returns an empty token past the end.
    DateToken at(std::size_t index) const { return index < m_tokens.size() ? m_tokens[index] : DateToken(); }

    void erase(std::size_t from, std::size_t to)
    {
        m_tokens.erase(m_tokens.begin() + static_cast<std::ptrdiff_t>(from),
                       m_tokens.begin() + static_cast<std::ptrdiff_t>(to));
    }

    /// Finds the token that holds the hour: the number before a colon, or else the first number after those of the
    /// date.
    std::optional<std::size_t> findHourToken(DateTimeHint expected) const
    {
        std::vector<std::size_t> numbers;
        for (std::size_t i = 0; i < m_tokens.size(); ++i) {
            if (at(i).number < 0) continue;
            if (at(i + 1).separator == ':' && at(i + 1).number >= 0) return i;
            numbers.push_back(i);
        }
        const bool hasMonthName = std::ranges::any_of(
            m_tokens, [](const DateToken& piece) { return parseMonthName(piece.text).has_value(); });
        std::size_t dateNumberCount = hasMonthName ? 2 : 3;
        if (!numbers.empty() && at(numbers.front()).hasDigits(8, 8)) dateNumberCount = 1;
        if (expected == DateTimeHint::Time && !hasMonthName && numbers.size() <= 3 && dateNumberCount == 3 &&
            (numbers.size() != 3 || at(numbers.back()).separator == '.'))
            dateNumberCount = numbers.size() == 3 && at(numbers.back()).hasDigits(4, 4) ? 3 : 0;
        return numbers.size() > dateNumberCount ? std::optional(numbers[dateNumberCount]) : std::nullopt;
    }

    bool consumeTime(DateTimeHint expected)
    {
        const auto start = findHourToken(expected);
        if (!start) return true;
        std::size_t next = *start;
        const DateToken first = at(next++);
        std::array<int, 3> clock{first.number, 0, 0};
        if (first.hasDigits(3, 4)) {
            clock = {first.number / 100, first.number % 100, 0};
        } else if (first.hasDigits(6, 6)) {
            clock = {first.number / 10000, first.number / 100 % 100, first.number % 100};
        } else {
            if (at(next).text == "h") ++next;
            for (std::size_t part = 1; part < 3 && at(next).hasDigits(2, 2); ++part) {
                if (at(next - 1).text != "h" && at(next).separator != ':' && at(next).separator != '.') break;
                clock.at(part) = at(next++).number;
                if (part == 2 && at(next).number >= 0 && (at(next).separator == '.' || at(next).separator == ','))
                    ++next;
            }
        }
        if (!consumeAmPm(clock[0], next)) return false;
        consumeUtcOffset(next, expected);
        erase(*start, next);
        m_result.time = QTime(clock[0], clock[1], clock[2]);
        return m_result.time->isValid();
    }

    bool consumeAmPm(int& hour, std::size_t& next) const
    {
        const bool dotted = isInWordList(at(next).text, "a p") && at(next + 1).text == "m";
        if (!dotted && !isInWordList(at(next).text, "am pm")) return true;
        const bool afternoon = at(next).text.starts_with('p');
        next += dotted ? 2 : 1;
        if (hour > 12) return afternoon;
        hour = hour % 12 + (afternoon ? 12 : 0);
        return true;
    }

    void consumeUtcOffset(std::size_t& next, DateTimeHint expected)
    {
        for (const auto& [names, hours] : {std::pair("z utc gmt", 0), {"cet mez", 1}, {"cest mesz", 2}}) {
            if (!isInWordList(at(next).text, names)) continue;
            m_result.utcOffsetS = hours * 3600;
            ++next;
        }
        const DateToken offset = at(next);
        const bool last = at(next + 1).number < 0 || at(next + 1).separator == ':';
        if ((offset.separator != '+' && offset.separator != '-') || !offset.hasDigits(1, 4) || !last) return;
        int minutes = offset.text.size() > 2 ? offset.number / 100 * 60 + offset.number % 100 : offset.number * 60;
        const bool hasMinutes = at(next + 1).separator == ':' && at(next + 1).hasDigits(2, 2);
        if (hasMinutes) minutes += at(next + 1).number;
        // Text such as 8:00-8:30 is a time range, not a UTC offset.
        const bool range = offset.separator == '-' && !m_result.utcOffsetS &&
                           (expected == DateTimeHint::Time || offset.text.size() % 2 == 1);
        if (minutes > 14 * 60 || minutes % 15 != 0 || range) return;
        next += hasMinutes ? 2 : 1;
        m_result.utcOffsetS = (offset.separator == '-' ? -60 : 60) * minutes;
    }

    /// The last month name wins, because "mar." also abbreviates Tuesday in French and Spanish.
    bool consumeWords()
    {
        for (const DateToken& token : m_tokens) {
            if (token.number >= 0) continue;
            if (const auto month = parseMonthName(token.text)) {
                m_month = month;
            } else if (const auto part = parseDayPartWord(token.text)) {
                if (!m_result.time) std::tie(m_result.time, m_result.isApproximate) = std::pair(part, true);
                m_result.time = adjustToDayPart(*m_result.time, *part);
            } else {
                const bool hourTakenForDate = isInWordList(token.text, "h hrs uhr") && !m_result.time;
                const bool weekday = token.text.size() >= 2 && isPrefixOfAny(token.text, weekdayNames);
                if (hourTakenForDate || (!weekday && !isInWordList(token.text, fillerWords))) return false;
            }
        }
        std::erase_if(m_tokens, [](const DateToken& piece) { return piece.number < 0; });
        if (m_tokens.size() == 3) m_month.reset();
        return true;
    }

    bool consumeDate()
    {
        if (m_tokens.empty()) return !m_month && m_result.time;
        const DateToken first = at(0);
        const DateToken last = m_tokens.back();
        if (m_month && m_tokens.size() == 2) {
            const auto [day, year] = first.hasDigits(4, 4) ? std::pair(last, first) : std::pair(first, last);
            if (year.hasDigits(2, 2) || year.hasDigits(4, 4))
                m_result.day = QDate(expandTwoDigitYear(year.number, m_thisYear), *m_month, day.number);
        } else if (m_tokens.size() == 1 && first.hasDigits(8, 8)) {
            m_result.day = QDate(first.number / 10000, first.number / 100 % 100, first.number % 100);
        } else if (m_tokens.size() == 3 && first.hasDigits(4, 4)) {
            m_result.day = QDate(first.number, at(1).number, last.number);
        } else if (m_tokens.size() == 3 && (last.hasDigits(2, 2) || last.hasDigits(4, 4))) {
            m_result.ambiguousDate = {{first.number, at(1).number, last.number},
                                      last.separator == '.',
                                      last.separator == '-',
                                      last.separator != '.' && last.hasDigits(2, 2) && first.hasDigits(2, 2)};
        }
        return m_result.hasDate();
    }

    std::vector<DateToken> m_tokens;
    int m_thisYear;
    std::optional<int> m_month;
    ParsedDateTime m_result;
};

/// Parses a spreadsheet serial date or fraction of a day, or Unix time in seconds or milliseconds.
std::optional<ParsedDateTime> parseNumericDateTime(std::string_view text, DateTimeHint expected)
{
    const auto number =
        formats::parseNumber(text, text.contains(',') ? formats::DecimalMark::Comma : formats::DecimalMark::Point);
    if (!number) return std::nullopt;
    if (*number > 0 && *number < 1 && expected == DateTimeHint::Time && text.size() > 4 && !text.starts_with("00"))
        return fromSerialDate(*number);
    if (*number > 20'000 && *number < 80'000 && text.find_first_not_of("0123456789") != 6 && !text.starts_with('0')) {
        ParsedDateTime dateTime = fromSerialDate(*number);
        if (*number == std::floor(*number)) dateTime.time.reset();
        return dateTime;
    }
    const double unixS = *number > 1e11 ? *number / 1000 : *number;
    if (unixS < 6e8 || unixS > 2e9 || text.size() == 12) return std::nullopt;
    const auto local = QDateTime::fromSecsSinceEpoch(static_cast<qint64>(unixS));
    return ParsedDateTime{local.date(), {}, local.time(), false, local.offsetFromUtc()};
}

} // namespace

QDate AmbiguousDate::toDate(DateOrder order, int thisYear) const
{
    const auto [first, second, third] = numbers;
    if (order == DateOrder::YearFirst)
        return third > 31 ? QDate() : QDate(expandTwoDigitYear(first, thisYear), second, third);
    const int year = expandTwoDigitYear(third, thisYear);
    return order == DateOrder::DayFirst ? QDate(year, second, first) : QDate(year, first, second);
}

ParsedDateTime fromSerialDate(double serial)
{
    constexpr qint64 secondsPerDay = qint64{24} * 3600;
    if (std::isnan(serial) || serial < 0 || serial >= 3e6) return {};
    const qint64 seconds = std::llround(serial * secondsPerDay);
    return {serial < 1 ? QDate() : QDate(1899, 12, 30).addDays(seconds / secondsPerDay),
            {},
            QTime(0, 0).addSecs(static_cast<int>(seconds % secondsPerDay)),
            false,
            {}};
}

std::optional<ParsedDateTime> parseDateTime(std::string_view cell, DateTimeHint expected, int thisYear)
{
    constexpr std::size_t maxLength = 100;
    if (cell.size() > maxLength) return std::nullopt;
    const std::string text = normalizeText(cell);
    if (text == "am" || text == "pm") return ParsedDateTime{{}, {}, findDayPart(text), true, {}};
    if (auto dateTime = parseNumericDateTime(text, expected)) return dateTime;
    return DateTimeParser(text, thisYear).read(expected);
}

std::optional<QTime> findDayPart(std::string_view text)
{
    const std::string plain = normalizeText(text);
    for (const DateToken& token : tokenizeDate(plain))
        if (const auto part = parseDayPartWord(token.text)) return part;
    if (hasWord(plain, "pm")) return QTime(20, 0);
    // In the middle of a title, "am" may be the German preposition, so it counts only at the start or end.
    return plain == "am" || plain.starts_with("am ") || plain.ends_with(" am") ? std::optional(QTime(8, 0))
                                                                               : std::nullopt;
}

QTime adjustToDayPart(QTime time, QTime dayPart)
{
    const bool twelveHours =
        dayPart.hour() >= 15 && time.hour() < 12 && std::abs(time.hour() + 12 - dayPart.hour()) <= 4;
    return twelveHours ? time.addSecs(12 * 3600) : time;
}

} // namespace sphygma::exchange
