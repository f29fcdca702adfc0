#include "app/exchange/diary/calendar.h"

#include "app/exchange/formats/cell_text.h"
#include "app/records/store/dates.h"

#include <QTimeZone>

#include <set>

namespace sphygma::exchange {
namespace {

/// What the dates in numbers say about their order.
class OrderEvidence {
public:
    OrderEvidence(std::span<const Entry> entries, int thisYear)
    {
        for (const Entry& entry : entries)
            if (entry.moment.open) weigh(entry, thisYear);
        // With slashes the year leads only if it is the number that changes least.
        m_yearMayLead = m_yearMayLead && (m_allDashed || m_lasts.size() > m_firsts.size());
        for (const auto& [order, other] :
             {std::pair(DateOrder::DayFirst, DateOrder::MonthFirst), {DateOrder::MonthFirst, DateOrder::DayFirst}})
            if (m_misfits[order] == 1 && runInOrder(entries, order, thisYear) && !runInOrder(entries, other, thisYear))
                m_against.erase(order);
    }

    /// Any order, if it makes no difference.
    DateOrder settle(std::optional<DateOrder> given) const
    {
        std::vector<DateOrder> possible;
        for (const DateOrder order : allOf<DateOrder>())
            if (!m_against.contains(order) && (order != DateOrder::YearFirst || m_yearMayLead))
                possible.push_back(order);
        if (given && m_against.contains(*given) && !possible.empty())
            refuseOrder(Message::tr("\"%1\" in line %2 does not fit the order that was given, and all dates fit "
                                    "another. Check the order of day and month (--date-order)."),
                        *m_against.at(*given));
        if (given) return *given;
        if (possible.empty())
            refuseOrder(Message::tr("Some dates put the day first, and others the month, like \"%1\" in line %2. "
                                    "Mend them, or say which is meant (--date-order dmy or mdy)."),
                        *m_against.at(DateOrder::DayFirst));
        if (possible.size() > 1 && m_twofold != nullptr && (!m_allDotted || possible.front() != DateOrder::DayFirst))
            refuseOrder(Message::tr("Day and month cannot be told apart, as in \"%1\" in line %2. Say which comes "
                                    "first (--date-order dmy or mdy)."),
                        *m_twofold);
        return possible.front();
    }

private:
    [[noreturn]] static void refuseOrder(Message pattern, const Entry& entry)
    {
        records::refuse(ErrorKind::Usage, std::move(pattern).arg(excerptOf(entry.dateText)).arg(entry.line));
    }

    /// Forwards or backwards. If only a slip of the pen speaks against such an order, it stays possible.
    static bool runInOrder(std::span<const Entry> entries, DateOrder order, int thisYear)
    {
        std::vector<QDate> days;
        for (const Entry& entry : entries)
            if (entry.moment.open && entry.moment.open->in(order, thisYear).isValid())
                days.push_back(entry.moment.open->in(order, thisYear));
        return days.size() >= 3 && (std::ranges::is_sorted(days) || std::ranges::is_sorted(days, std::greater()));
    }

    void weigh(const Entry& entry, int thisYear)
    {
        const OpenDate& date = *entry.moment.open;
        std::set<QDate> days;
        std::vector<DateOrder> misfits;
        for (const DateOrder order : {DateOrder::DayFirst, DateOrder::MonthFirst, DateOrder::YearFirst}) {
            const QDate day = date.in(order, thisYear);
            if (!day.isValid())
                misfits.push_back(order);
            else if (order != DateOrder::YearFirst || date.yearMayLead)
                days.insert(day);
        }
        if (days.empty()) return;
        for (const DateOrder order : misfits) {
            m_against.try_emplace(order, &entry);
            ++m_misfits[order];
        }
        m_firsts.insert(date.numbers.front());
        m_lasts.insert(date.numbers.back());
        m_allDashed = m_allDashed && date.dashed;
        const bool alike = date.numbers[0] == date.numbers[1] && !date.dashed && m_firsts.size() >= m_lasts.size();
        if (days.size() > 1 && !alike && m_twofold == nullptr) m_twofold = &entry;
        m_allDotted = m_allDotted && date.dotted;
        m_yearMayLead = m_yearMayLead && date.yearMayLead;
    }

    /// For each order, the first date that does not exist in it.
    std::map<DateOrder, const Entry*> m_against;
    const Entry* m_twofold = nullptr;
    std::map<DateOrder, std::size_t> m_misfits;
    std::set<int> m_firsts;
    std::set<int> m_lasts;
    bool m_allDashed = true;
    bool m_allDotted = true;
    bool m_yearMayLead = true;
};

/// People write a day's date once. One missing date among many is a slip, and stays missing.
void carryDatesDown(std::vector<Entry>& entries, Warnings& warnings)
{
    const auto undated = [](const Entry& entry) {
        return entry.reading && entry.moment.time && !entry.moment.hasDate();
    };
    const auto count = static_cast<std::size_t>(std::ranges::count_if(entries, undated));
    if (count < 2 || 3 * count < entries.size() || count == entries.size()) return;
    for (std::size_t i = 1; i < entries.size(); ++i) {
        const Moment& above = entries[i - 1].moment;
        Moment& moment = entries[i].moment;
        if (!undated(entries[i]) || entries[i].line > entries[i - 1].line + 1 || !above.time) continue;
        const bool pastMidnight = above.time->hour() >= 22 && moment.time->hour() < 2;
        if (*moment.time < *above.time && !pastMidnight) continue;
        moment.day = above.day;
        moment.open = above.open;
        entries[i].daysLater = entries[i - 1].daysLater + (pastMidnight ? 1 : 0);
    }
    warnings.push_back(Message::tr("Rows without a date take that of the row above, if they are later in the day."));
}

/// Gives a time on the wall its offset from UTC.
class Zones {
public:
    Result<QDateTime> timeOf(QDate day, QTime time, const Entry& entry)
    {
        if (entry.moment.utcOffsetS) return records::timeWithOffset(day, time, *entry.moment.utcOffsetS);
        if (entry.zone.empty()) return records::timeWithOffset(day, time, localOffsetAt(day, time));
        if (entry.zone != m_zoneName) learn(entry.zone);
        if (m_zoneOffsetS) return records::timeWithOffset(day, time, *m_zoneOffsetS);
        if (!m_zone.isValid())
            return fail(ErrorKind::Format, Message::tr("\"%1\" is not a time zone.").arg(excerptOf(entry.zone)));
        return records::timeWithOffset(day, time, QDateTime(day, time, m_zone).offsetFromUtc());
    }

    std::size_t atClockChanges() const { return m_atClockChanges; }

private:
    void learn(std::string_view name)
    {
        m_zoneName = name;
        m_zoneOffsetS = parseMoment("12:00 " + std::string(name), Expect::Date, 0).value_or(Moment()).utcOffsetS;
        const QByteArray id = QByteArrayView(name).toByteArray();
        m_zone = !m_zoneOffsetS && QTimeZone::isTimeZoneIdAvailable(id) ? QTimeZone(id) : QTimeZone();
    }

    /// A monitor's clock is set some time after the change, so the offset before it holds.
    int localOffsetAt(QDate day, QTime time)
    {
        const auto [known, fresh] = m_offsetsAround.try_emplace(day);
        auto& [before, after] = known->second;
        if (fresh) {
            before = records::timeWithOffset(day.addDays(-1), {0, 0}, 0).toLocalTime().offsetFromUtc();
            after = records::timeWithOffset(day.addDays(2), {0, 0}, 0).toLocalTime().offsetFromUtc();
        }
        if (before == after) return before;
        const std::set<int> offsets = records::localOffsetsAt(day, time);
        if (offsets.size() == 1) return *offsets.begin();
        ++m_atClockChanges;
        return before;
    }

    std::map<QDate, std::pair<int, int>> m_offsetsAround;
    std::size_t m_atClockChanges = 0;
    std::string_view m_zoneName;
    std::optional<int> m_zoneOffsetS;
    QTimeZone m_zone;
};

Result<QDateTime> timeOfEntry(const Entry& entry, DateOrder order, int thisYear, Zones& zones)
{
    const Moment& moment = entry.moment;
    if (!moment.hasDate()) return fail(ErrorKind::Format, Message::tr("The date is missing."));
    const QDate day = moment.open ? moment.open->in(order, thisYear) : moment.day;
    if (!day.isValid() || day.year() < 1900 || day.year() > 9999)
        return fail(ErrorKind::Format, Message::tr("There is no such day as \"%1\".").arg(excerptOf(entry.dateText)));
    return zones.timeOf(day.addDays(entry.daysLater), moment.time.value_or(QTime(12, 0)), entry);
}

} // namespace

void settleTimes(std::vector<Entry>& entries, const DiaryOptions& options, Warnings& warnings)
{
    const DateOrder order = OrderEvidence(entries, options.thisYear).settle(options.dateOrder);
    carryDatesDown(entries, warnings);
    Zones zones;
    std::size_t untimed = 0;
    const records::Remarks noTime(Message::tr("The diary gives no exact time."));
    for (Entry& entry : entries) {
        if (!entry.reading) continue;
        const auto time = timeOfEntry(entry, order, options.thisYear, zones);
        if (!time) {
            entry.reading = std::unexpected(time.error());
            continue;
        }
        entry.reading->at = *time;
        if (entry.moment.time && !entry.moment.vague) continue;
        ++untimed;
        entry.reading->remarks.append(noTime);
    }
    if (untimed > 0)
        warnings.push_back(Message::tr("Readings with no exact time: %1. They stand at noon, or at 08:00 for the "
                                       "morning and 20:00 for the evening.")
                               .arg(untimed));
    if (zones.atClockChanges() > 0)
        warnings.push_back(Message::tr("Readings in an hour that the clocks skipped or repeated: %1. They are taken "
                                       "by the clock as it ran before the change.")
                               .arg(zones.atClockChanges()));
}

} // namespace sphygma::exchange
