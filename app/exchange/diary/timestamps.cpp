#include "app/exchange/diary/timestamps.h"

#include "app/exchange/formats/cell_text.h"
#include "app/records/store/dates.h"

#include <QTimeZone>

#include <set>

namespace sphygma::exchange {
namespace {

/// Infers the order of day, month and year from all numeric dates in a diary.
class DateOrderDetector {
public:
    DateOrderDetector(std::span<const DiaryEntry> entries, int thisYear)
    {
        for (const DiaryEntry& entry : entries)
            if (entry.dateTime.ambiguousDate) addEvidence(entry, thisYear);
        // With slashes, the year can come first only if it is the number that varies least.
        m_yearMayBeFirst = m_yearMayBeFirst && (m_allDashed || m_lastNumbers.size() > m_firstNumbers.size());
        for (const auto& [order, other] :
             {std::pair(DateOrder::DayFirst, DateOrder::MonthFirst), {DateOrder::MonthFirst, DateOrder::DayFirst}})
            if (m_invalidCounts[order] == 1 && isChronological(entries, order, thisYear) &&
                !isChronological(entries, other, thisYear))
                m_counterexamples.erase(order);
    }

    /// Returns the date order, or throws if the dates contradict `given` or are ambiguous. If the order makes no
    /// difference, any possible one is returned.
    DateOrder resolve(std::optional<DateOrder> given) const
    {
        std::vector<DateOrder> possible;
        for (const DateOrder order : enumValues<DateOrder>())
            if (!m_counterexamples.contains(order) && (order != DateOrder::YearFirst || m_yearMayBeFirst))
                possible.push_back(order);
        if (given && m_counterexamples.contains(*given) && !possible.empty())
            throwOrderError(Message::tr("The date \"%1\" in line %2 does not match the selected date order, but all "
                                        "dates match another one. Check the order of day and month."),
                            *m_counterexamples.at(*given));
        if (given) return *given;
        if (possible.empty())
            throwOrderError(Message::tr("Some dates start with the day and others with the month, such as \"%1\" in "
                                        "line %2. Correct them, or specify the date order."),
                            *m_counterexamples.at(DateOrder::DayFirst));
        if (possible.size() > 1 && m_firstAmbiguous != nullptr &&
            (!m_allDotted || possible.front() != DateOrder::DayFirst))
            throwOrderError(
                Message::tr(
                    "The order of day and month is ambiguous, as in \"%1\" in line %2. Specify the date order."),
                *m_firstAmbiguous);
        return possible.front();
    }

private:
    [[noreturn]] static void throwOrderError(Message pattern, const DiaryEntry& entry)
    {
        records::throwError(ErrorKind::Usage, std::move(pattern).arg(makeExcerpt(entry.dateText)).arg(entry.line));
    }

    /// Returns whether the dates are sorted, ascending or descending, when read in `order`. Such an order remains
    /// possible if only a single typing error contradicts it.
    static bool isChronological(std::span<const DiaryEntry> entries, DateOrder order, int thisYear)
    {
        std::vector<QDate> days;
        for (const DiaryEntry& entry : entries)
            if (entry.dateTime.ambiguousDate && entry.dateTime.ambiguousDate->toDate(order, thisYear).isValid())
                days.push_back(entry.dateTime.ambiguousDate->toDate(order, thisYear));
        return days.size() >= 3 && (std::ranges::is_sorted(days) || std::ranges::is_sorted(days, std::greater()));
    }

    void addEvidence(const DiaryEntry& entry, int thisYear)
    {
        const AmbiguousDate& date = *entry.dateTime.ambiguousDate;
        std::set<QDate> days;
        std::vector<DateOrder> invalidOrders;
        for (const DateOrder order : {DateOrder::DayFirst, DateOrder::MonthFirst, DateOrder::YearFirst}) {
            const QDate day = date.toDate(order, thisYear);
            if (!day.isValid())
                invalidOrders.push_back(order);
            else if (order != DateOrder::YearFirst || date.yearMayBeFirst)
                days.insert(day);
        }
        if (days.empty()) return;
        for (const DateOrder order : invalidOrders) {
            m_counterexamples.try_emplace(order, &entry);
            ++m_invalidCounts[order];
        }
        m_firstNumbers.insert(date.numbers.front());
        m_lastNumbers.insert(date.numbers.back());
        m_allDashed = m_allDashed && date.dashed;
        const bool alike =
            date.numbers[0] == date.numbers[1] && !date.dashed && m_firstNumbers.size() >= m_lastNumbers.size();
        if (days.size() > 1 && !alike && m_firstAmbiguous == nullptr) m_firstAmbiguous = &entry;
        m_allDotted = m_allDotted && date.dotted;
        m_yearMayBeFirst = m_yearMayBeFirst && date.yearMayBeFirst;
    }

    /// For each order, the first date that is invalid when read in that order.
    std::map<DateOrder, const DiaryEntry*> m_counterexamples;
    const DiaryEntry* m_firstAmbiguous = nullptr;
    std::map<DateOrder, std::size_t> m_invalidCounts;
    std::set<int> m_firstNumbers;
    std::set<int> m_lastNumbers;
    bool m_allDashed = true;
    bool m_allDotted = true;
    bool m_yearMayBeFirst = true;
};

/// Copies dates down to undated rows, because people often write each day's date only once. If only a few dates are
/// missing, they are treated as omissions and stay missing.
void fillDatesDown(std::vector<DiaryEntry>& entries, Warnings& warnings)
{
    const auto undated = [](const DiaryEntry& entry) {
        return entry.reading && entry.dateTime.time && !entry.dateTime.hasDate();
    };
    const auto count = static_cast<std::size_t>(std::ranges::count_if(entries, undated));
    if (count < 2 || 3 * count < entries.size() || count == entries.size()) return;
    for (std::size_t i = 1; i < entries.size(); ++i) {
        const ParsedDateTime& above = entries[i - 1].dateTime;
        ParsedDateTime& moment = entries[i].dateTime;
        if (!undated(entries[i]) || entries[i].line > entries[i - 1].line + 1 || !above.time) continue;
        const bool pastMidnight = above.time->hour() >= 22 && moment.time->hour() < 2;
        if (*moment.time < *above.time && !pastMidnight) continue;
        moment.day = above.day;
        moment.ambiguousDate = above.ambiguousDate;
        entries[i].daysLater = entries[i - 1].daysLater + (pastMidnight ? 1 : 0);
    }
    warnings.push_back(
        Message::tr("Rows without a date were given the date of the row above if their time is later in the day."));
}

/// Adds the UTC offset to a local time, from the entry's own offset or time zone, or else from the system time zone.
class TimeZoneResolver {
public:
    Result<QDateTime> toDateTime(QDate day, QTime time, const DiaryEntry& entry)
    {
        if (entry.dateTime.utcOffsetS) return records::timeWithOffset(day, time, *entry.dateTime.utcOffsetS);
        if (entry.zone.empty()) return records::timeWithOffset(day, time, localOffsetAt(day, time));
        if (entry.zone != m_zoneName) loadZone(entry.zone);
        if (m_zoneOffsetS) return records::timeWithOffset(day, time, *m_zoneOffsetS);
        if (!m_zone.isValid())
            return fail(ErrorKind::Format,
                        Message::tr("\"%1\" is not a known time zone.").arg(makeExcerpt(entry.zone)));
        return records::timeWithOffset(day, time, QDateTime(day, time, m_zone).offsetFromUtc());
    }

    std::size_t dstTransitionCount() const { return m_dstTransitionCount; }

private:
    void loadZone(std::string_view name)
    {
        m_zoneName = name;
        m_zoneOffsetS =
            parseDateTime("12:00 " + std::string(name), DateTimeHint::Date, 0).value_or(ParsedDateTime()).utcOffsetS;
        const QByteArray id = QByteArrayView(name).toByteArray();
        m_zone = !m_zoneOffsetS && QTimeZone::isTimeZoneIdAvailable(id) ? QTimeZone(id) : QTimeZone();
    }

    /// In the hour that a daylight saving change skips or repeats, the earlier offset applies, because a monitor's
    /// clock is adjusted only later.
    int localOffsetAt(QDate day, QTime time)
    {
        const auto [known, isNew] = m_offsetsAround.try_emplace(day);
        auto& [before, after] = known->second;
        if (isNew) {
            before = records::timeWithOffset(day.addDays(-1), {0, 0}, 0).toLocalTime().offsetFromUtc();
            after = records::timeWithOffset(day.addDays(2), {0, 0}, 0).toLocalTime().offsetFromUtc();
        }
        if (before == after) return before;
        const std::set<int> offsets = records::localOffsetsAt(day, time);
        if (offsets.size() == 1) return *offsets.begin();
        ++m_dstTransitionCount;
        return before;
    }

    std::map<QDate, std::pair<int, int>> m_offsetsAround;
    std::size_t m_dstTransitionCount = 0;
    std::string_view m_zoneName;
    std::optional<int> m_zoneOffsetS;
    QTimeZone m_zone;
};

Result<QDateTime> resolveEntryTime(const DiaryEntry& entry, DateOrder order, int thisYear, TimeZoneResolver& zones)
{
    const ParsedDateTime& moment = entry.dateTime;
    if (!moment.hasDate()) return fail(ErrorKind::Format, Message::tr("The date is missing."));
    const QDate day = moment.ambiguousDate ? moment.ambiguousDate->toDate(order, thisYear) : moment.day;
    if (!day.isValid() || day.year() < 1900 || day.year() > 9999)
        return fail(ErrorKind::Format, Message::tr("\"%1\" is not a valid date.").arg(makeExcerpt(entry.dateText)));
    return zones.toDateTime(day.addDays(entry.daysLater), moment.time.value_or(QTime(12, 0)), entry);
}

} // namespace

void resolveTimestamps(std::vector<DiaryEntry>& entries, const DiaryOptions& options, Warnings& warnings)
{
    const DateOrder order = DateOrderDetector(entries, options.thisYear).resolve(options.dateOrder);
    fillDatesDown(entries, warnings);
    TimeZoneResolver zones;
    std::size_t untimed = 0;
    const records::Remarks noTime(Message::tr("No exact time was recorded in the diary."));
    for (DiaryEntry& entry : entries) {
        if (!entry.reading) continue;
        const auto time = resolveEntryTime(entry, order, options.thisYear, zones);
        if (!time) {
            entry.reading = std::unexpected(time.error());
            continue;
        }
        entry.reading->at = *time;
        if (entry.dateTime.time && !entry.dateTime.isApproximate) continue;
        ++untimed;
        entry.reading->remarks.append(noTime);
    }
    if (untimed > 0)
        warnings.push_back(Message::tr("Readings without an exact time: %1. They were set to 12:00, or to 08:00 for "
                                       "morning and 20:00 for evening readings.")
                               .arg(untimed));
    if (zones.dstTransitionCount() > 0)
        warnings.push_back(Message::tr("Readings in an hour that was skipped or repeated at a daylight saving change: "
                                       "%1. The time in effect before the change was assumed.")
                               .arg(zones.dstTransitionCount()));
}

} // namespace sphygma::exchange
