#include "app/exchange/diary/moments.h"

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

bool abbreviates(std::string_view word, std::string_view names)
{
    for (auto at = names.find(word); at != std::string_view::npos; at = names.find(word, at + 1))
        if (at == 0 || names[at - 1] == ' ') return true;
    return false;
}

std::optional<int> monthNamed(std::string_view word)
{
    const auto fits = [word](std::string_view names) { return abbreviates(word, names); };
    if (word.size() < 3 || std::ranges::count_if(monthNames, fits) != 1) return std::nullopt;
    return static_cast<int>(std::ranges::find_if(monthNames, fits) - monthNames.begin()) + 1;
}

std::optional<QTime> dayPartNamed(std::string_view word)
{
    if (isOneOf(word, "morning mornings morgens morgen fruh frueh vormittags matin manana mananas")) return QTime(8, 0);
    if (isOneOf(word, "noon midday mittags mittag midi mediodia")) return QTime(12, 0);
    if (isOneOf(word, "afternoon nachmittags nachmittag apres")) return QTime(15, 0);
    if (isOneOf(word, "evening evenings abends abend soir tarde noche")) return QTime(20, 0);
    if (isOneOf(word, "night bedtime nachts nacht nuit coucher")) return QTime(22, 0);
    return std::nullopt;
}

int fullYear(int year, int thisYear)
{
    if (year >= 100) return year;
    return 2000 + year - (2000 + year > thisYear + 1 ? 100 : 0);
}

/// Digits or letters, and the sign that stands before them.
struct Piece {
    std::string_view text;
    /// The first since the last piece that is not a blank; else a blank, or 0 if they touch.
    char sign = 0;
    /// -1 for letters, and for more digits than any part of a date has.
    int number = -1;

    bool hasDigits(std::size_t least, std::size_t most) const
    {
        return number >= 0 && text.size() >= least && text.size() <= most;
    }
};

std::vector<Piece> piecesOf(std::string_view text)
{
    const auto kindOf = [](char c) {
        if (c >= '0' && c <= '9') return 1;
        return c >= 'a' && c <= 'z' ? 2 : 0;
    };
    std::vector<Piece> pieces;
    char sign = 0;
    for (const auto* at = text.begin(); at != text.end();) {
        const int kind = kindOf(*at);
        if (kind == 0) {
            if (sign == 0 || sign == ' ') sign = *at;
            ++at;
            continue;
        }
        const std::string_view run(at, std::find_if(at, text.end(), [&](char c) { return kindOf(c) != kind; }));
        const bool counted = kind == 1 && run.size() <= 9;
        pieces.push_back({run, std::exchange(sign, 0), counted ? static_cast<int>(*formats::parseCount(run)) : -1});
        at = run.end();
    }
    return pieces;
}

class MomentReader {
public:
    MomentReader(std::string_view text, int thisYear) : m_pieces(piecesOf(text)), m_thisYear(thisYear) {}

    std::optional<Moment> read(Expect expected)
    {
        return takeTime(expected) && takeWords() && takeDate() ? std::optional(m_moment) : std::nullopt;
    }

private:
    /// Past the end there is a piece that is nothing.
    Piece at(std::size_t place) const { return place < m_pieces.size() ? m_pieces[place] : Piece(); }

    void erase(std::size_t from, std::size_t to)
    {
        m_pieces.erase(m_pieces.begin() + static_cast<std::ptrdiff_t>(from),
                       m_pieces.begin() + static_cast<std::ptrdiff_t>(to));
    }

    /// Where the hour stands: before a colon, an "h", "Uhr" or "pm"; or in the two numbers that follow a date.
    std::optional<std::size_t> placeOfHour(Expect expected) const
    {
        std::vector<std::size_t> numbers;
        for (std::size_t i = 0; i < m_pieces.size(); ++i) {
            if (at(i).number < 0) continue;
            if (at(i + 1).sign == ':' && at(i + 1).number >= 0) return i;
            numbers.push_back(i);
        }
        const bool named =
            std::ranges::any_of(m_pieces, [](const Piece& piece) { return monthNamed(piece.text).has_value(); });
        std::size_t ofDate = named ? 2 : 3;
        if (!numbers.empty() && at(numbers.front()).hasDigits(8, 8)) ofDate = 1;
        if (expected == Expect::Time && !named && numbers.size() <= 3 && ofDate == 3 &&
            (numbers.size() != 3 || at(numbers.back()).sign == '.'))
            ofDate = numbers.size() == 3 && at(numbers.back()).hasDigits(4, 4) ? 3 : 0;
        return numbers.size() > ofDate ? std::optional(numbers[ofDate]) : std::nullopt;
    }

    bool takeTime(Expect expected)
    {
        const auto start = placeOfHour(expected);
        if (!start) return true;
        std::size_t next = *start;
        const Piece first = at(next++);
        std::array<int, 3> clock{first.number, 0, 0};
        if (first.hasDigits(3, 4)) {
            clock = {first.number / 100, first.number % 100, 0};
        } else if (first.hasDigits(6, 6)) {
            clock = {first.number / 10000, first.number / 100 % 100, first.number % 100};
        } else {
            if (at(next).text == "h") ++next;
            for (std::size_t part = 1; part < 3 && at(next).hasDigits(2, 2); ++part) {
                if (at(next - 1).text != "h" && at(next).sign != ':' && at(next).sign != '.') break;
                clock.at(part) = at(next++).number;
                if (part == 2 && at(next).number >= 0 && (at(next).sign == '.' || at(next).sign == ',')) ++next;
            }
        }
        if (!takeHalfOfDay(clock[0], next)) return false;
        takeOffset(next, expected);
        erase(*start, next);
        m_moment.time = QTime(clock[0], clock[1], clock[2]);
        return m_moment.time->isValid();
    }

    bool takeHalfOfDay(int& hour, std::size_t& next) const
    {
        const bool dotted = isOneOf(at(next).text, "a p") && at(next + 1).text == "m";
        if (!dotted && !isOneOf(at(next).text, "am pm")) return true;
        const bool afternoon = at(next).text.starts_with('p');
        next += dotted ? 2 : 1;
        if (hour > 12) return afternoon;
        hour = hour % 12 + (afternoon ? 12 : 0);
        return true;
    }

    void takeOffset(std::size_t& next, Expect expected)
    {
        for (const auto& [names, hours] : {std::pair("z utc gmt", 0), {"cet mez", 1}, {"cest mesz", 2}}) {
            if (!isOneOf(at(next).text, names)) continue;
            m_moment.utcOffsetS = hours * 3600;
            ++next;
        }
        const Piece offset = at(next);
        const bool last = at(next + 1).number < 0 || at(next + 1).sign == ':';
        if ((offset.sign != '+' && offset.sign != '-') || !offset.hasDigits(1, 4) || !last) return;
        int minutes = offset.text.size() > 2 ? offset.number / 100 * 60 + offset.number % 100 : offset.number * 60;
        const bool parted = at(next + 1).sign == ':' && at(next + 1).hasDigits(2, 2);
        if (parted) minutes += at(next + 1).number;
        // Like 8:00-8:30, which is from and to.
        const bool range =
            offset.sign == '-' && !m_moment.utcOffsetS && (expected == Expect::Time || offset.text.size() % 2 == 1);
        if (minutes > 14 * 60 || minutes % 15 != 0 || range) return;
        next += parted ? 2 : 1;
        m_moment.utcOffsetS = (offset.sign == '-' ? -60 : 60) * minutes;
    }

    /// The last month counts, since "mar." is also a Tuesday.
    bool takeWords()
    {
        for (const Piece& piece : m_pieces) {
            if (piece.number >= 0) continue;
            if (const auto month = monthNamed(piece.text)) {
                m_month = month;
            } else if (const auto part = dayPartNamed(piece.text)) {
                if (!m_moment.time) std::tie(m_moment.time, m_moment.vague) = std::pair(part, true);
                m_moment.time = timeWithin(*m_moment.time, *part);
            } else {
                const bool hourTakenForDate = isOneOf(piece.text, "h hrs uhr") && !m_moment.time;
                const bool weekday = piece.text.size() >= 2 && abbreviates(piece.text, weekdayNames);
                if (hourTakenForDate || (!weekday && !isOneOf(piece.text, fillerWords))) return false;
            }
        }
        std::erase_if(m_pieces, [](const Piece& piece) { return piece.number < 0; });
        if (m_pieces.size() == 3) m_month.reset();
        return true;
    }

    bool takeDate()
    {
        if (m_pieces.empty()) return !m_month && m_moment.time;
        const Piece first = at(0);
        const Piece last = m_pieces.back();
        if (m_month && m_pieces.size() == 2) {
            const auto [day, year] = first.hasDigits(4, 4) ? std::pair(last, first) : std::pair(first, last);
            if (year.hasDigits(2, 2) || year.hasDigits(4, 4))
                m_moment.day = QDate(fullYear(year.number, m_thisYear), *m_month, day.number);
        } else if (m_pieces.size() == 1 && first.hasDigits(8, 8)) {
            m_moment.day = QDate(first.number / 10000, first.number / 100 % 100, first.number % 100);
        } else if (m_pieces.size() == 3 && first.hasDigits(4, 4)) {
            m_moment.day = QDate(first.number, at(1).number, last.number);
        } else if (m_pieces.size() == 3 && (last.hasDigits(2, 2) || last.hasDigits(4, 4))) {
            m_moment.open = {{first.number, at(1).number, last.number},
                             last.sign == '.',
                             last.sign == '-',
                             last.sign != '.' && last.hasDigits(2, 2) && first.hasDigits(2, 2)};
        }
        return m_moment.hasDate();
    }

    std::vector<Piece> m_pieces;
    int m_thisYear;
    std::optional<int> m_month;
    Moment m_moment;
};

/// A spreadsheet's serial number or its fraction of a day, or Unix time in seconds or milliseconds.
std::optional<Moment> momentOfNumber(std::string_view text, Expect expected)
{
    const auto number =
        formats::parseNumber(text, text.contains(',') ? formats::DecimalMark::Comma : formats::DecimalMark::Point);
    if (!number) return std::nullopt;
    if (*number > 0 && *number < 1 && expected == Expect::Time && text.size() > 4 && !text.starts_with("00"))
        return momentOfSerial(*number);
    if (*number > 20'000 && *number < 80'000 && text.find_first_not_of("0123456789") != 6 && !text.starts_with('0')) {
        Moment moment = momentOfSerial(*number);
        if (*number == std::floor(*number)) moment.time.reset();
        return moment;
    }
    const double unixS = *number > 1e11 ? *number / 1000 : *number;
    if (unixS < 6e8 || unixS > 2e9 || text.size() == 12) return std::nullopt;
    const auto local = QDateTime::fromSecsSinceEpoch(static_cast<qint64>(unixS));
    return Moment{local.date(), {}, local.time(), false, local.offsetFromUtc()};
}

} // namespace

QDate OpenDate::in(DateOrder order, int thisYear) const
{
    const auto [first, second, third] = numbers;
    if (order == DateOrder::YearFirst) return third > 31 ? QDate() : QDate(fullYear(first, thisYear), second, third);
    const int year = fullYear(third, thisYear);
    return order == DateOrder::DayFirst ? QDate(year, second, first) : QDate(year, first, second);
}

Moment momentOfSerial(double serial)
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

std::optional<Moment> parseMoment(std::string_view cell, Expect expected, int thisYear)
{
    constexpr std::size_t longest = 100;
    if (cell.size() > longest) return std::nullopt;
    const std::string text = plainOf(cell);
    if (text == "am" || text == "pm") return Moment{{}, {}, dayPartIn(text), true, {}};
    if (auto moment = momentOfNumber(text, expected)) return moment;
    return MomentReader(text, thisYear).read(expected);
}

std::optional<QTime> dayPartIn(std::string_view text)
{
    const std::string plain = plainOf(text);
    for (const Piece& piece : piecesOf(plain))
        if (const auto part = dayPartNamed(piece.text)) return part;
    if (hasWord(plain, "pm")) return QTime(20, 0);
    // Within a title it may be the German word.
    return plain == "am" || plain.starts_with("am ") || plain.ends_with(" am") ? std::optional(QTime(8, 0))
                                                                               : std::nullopt;
}

QTime timeWithin(QTime time, QTime dayPart)
{
    const bool twelveHours =
        dayPart.hour() >= 15 && time.hour() < 12 && std::abs(time.hour() + 12 - dayPart.hour()) <= 4;
    return twelveHours ? time.addSecs(12 * 3600) : time;
}

} // namespace sphygma::exchange
