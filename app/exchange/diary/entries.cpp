#include "app/exchange/diary/entries.h"

#include "app/exchange/formats/cell_text.h"
#include "app/exchange/formats/readings_csv.h"
#include "core/base/text.h"
#include "core/formats/text/cells.h"

#include <ranges>

namespace sphygma::exchange {
namespace {

/// One reading's cells in one row.
class EntryReader {
public:
    EntryReader(const Sheet& sheet, const SheetRow& row, std::span<const Column> columns, const Slot& slot)
        : m_sheet(sheet), m_row(row), m_columns(columns), m_slot(slot)
    {}

    std::string_view cell(Field field) const
    {
        const auto column = m_slot.columnOf(field);
        return !column || formats::meansMissing(m_row.cell(*column)) ? "" : m_row.cell(*column);
    }

    bool hasPressure() const
    {
        return !cell(Field::Systolic).empty() || !cell(Field::Diastolic).empty() || !cell(Field::Pressure).empty();
    }

    Result<records::Reading> read(Entry& entry, int thisYear) const
    {
        entry.person = cell(Field::Person);
        entry.zone = cell(Field::Zone);
        for (const Field field : {Field::Date, Field::Time})
            if (const auto column = m_slot.columnOf(field);
                column && entry.zone.empty() && m_columns[*column].words.ends_with("utc"))
                entry.zone = "UTC";
        if (m_row.fault) return fail(ErrorKind::Format, *m_row.fault);
        const auto moment = readMoment(thisYear);
        if (!moment) return std::unexpected(moment.error());
        entry.moment = *moment;
        entry.dateText = cell(Field::Date);
        if (takesInRows(thisYear))
            return fail(ErrorKind::Format,
                        Message::tr("A quote in this row is not closed, and so takes in the rows after it."));
        if (hasStrayCells())
            return fail(ErrorKind::Format, Message::tr("The row has more cells than there are titles, so its columns "
                                                       "may have slipped."));
        if (isAffirmed(cell(Field::Error)))
            return failedAttempt(entry,
                                 Message::tr("The monitor reported an error (%1).").arg(excerptOf(cell(Field::Error))));
        records::Reading reading = circumstances();
        for (const std::size_t column : columnsFor(Field::Detail)) {
            const std::string& title = m_columns[column].title;
            if (auto read = readDetail(title, textAt(column), reading); !read) return std::unexpected(read.error());
            entry.statesSetting = entry.statesSetting || (title == "setting" && !m_row.cell(column).empty());
        }
        if (reading.status == records::Status::Failed ||
            (reading.status == records::Status::EnteredInError && !hasPressure()))
            return reading;
        const auto vitals = readVitals();
        if (!vitals && holdsNoMeasurement()) return failedAttempt(entry, vitals.error().message);
        if (!vitals) return std::unexpected(vitals.error());
        reading.vitals = *vitals;
        return reading;
    }

private:
    /// Recorders leave the pressures of a failed attempt empty, or write zeros, dashes, or a code such as E2 or 999.
    bool holdsNoMeasurement() const
    {
        return std::ranges::all_of(std::array{Field::Pressure, Field::Systolic, Field::Diastolic}, [this](Field field) {
            const std::string_view text = cell(field);
            return text.find_first_of("123456789") != 0 || isOneOf(text, "255 999 255/255 999/999");
        });
    }

    Result<records::Reading> failedAttempt(Entry& entry, const Message& reason) const
    {
        if (!entry.moment.time || entry.moment.vague) return fail(ErrorKind::Format, reason);
        entry.failure = reason;
        records::Reading reading = circumstances();
        reading.status = records::Status::Failed;
        reading.remarks = records::Remarks(reason);
        return reading;
    }

    std::vector<std::size_t> columnsFor(Field field) const
    {
        std::vector<std::size_t> places;
        for (auto [each, end] = m_slot.columns.equal_range(field); each != end; ++each)
            places.push_back(each->second);
        return places;
    }

    bool endsInNote() const { return m_columns.back().field == Field::Note && m_sheet.separator; }

    bool hasStrayCells() const
    {
        if (!m_sheet.separator || endsInNote()) return false;
        return std::ranges::any_of(m_row.cells | std::views::drop(m_columns.size()),
                                   [](const std::string& cell) { return !trimmed(cell).empty(); });
    }

    bool takesInRows(int thisYear) const
    {
        if (!m_sheet.separator || m_sheet.spelling != Spelling::Loose) return false;
        return std::ranges::any_of(m_row.cells, [&](std::string_view text) {
            if (!text.contains('\n')) return false;
            const std::string_view rest = text.substr(text.find('\n'));
            const auto parts = split(rest, std::string{'\n', *m_sheet.separator});
            return std::ranges::count(rest, *m_sheet.separator) >= 2 &&
                   std::ranges::any_of(parts, [thisYear](std::string_view part) {
                       return parseMoment(part, Expect::Date, thisYear).value_or(Moment()).hasDate();
                   });
        });
    }

    QString textAt(std::size_t column) const
    {
        if (column >= m_row.cells.size()) return {};
        QString text = QString::fromStdString(m_row.cells[column]);
        // The numbers are not lost for a stray character beside them.
        text.removeIf([](QChar c) { return c.category() == QChar::Other_Control && !c.isSpace(); });
        if (m_sheet.spelling == Spelling::Exact) return text;
        if (m_sheet.spelling == Spelling::Guarded) return text.startsWith(u'\'') ? text.mid(1) : text;
        return isOneOf(m_row.cell(column), "- -- \u2013") ? QString()
                                                          : text.trimmed().normalized(QString::NormalizationForm_C);
    }

    QString note() const
    {
        QStringList notes;
        for (const std::size_t column : columnsFor(Field::Note))
            if (const QString text = textAt(column); !text.isEmpty()) notes.append(text);
        QString note = notes.join(u'\n');
        // Typed without quotes, it has come apart at each separator.
        for (std::size_t column = m_columns.size(); endsInNote() && column < m_row.cells.size(); ++column)
            if (!m_row.cell(column).empty()) note += QLatin1Char(*m_sheet.separator) + (u' ' + textAt(column));
        return note;
    }

    records::Reading circumstances() const
    {
        const auto any = [this](Field field) {
            return std::ranges::any_of(columnsFor(field), [this](auto place) { return isAffirmed(m_row.cell(place)); });
        };
        records::Reading reading;
        reading.source = records::Source::Import;
        reading.note = note();
        reading.irregular = any(Field::Irregular);
        reading.doubtful = any(Field::Movement);
        if (reading.doubtful) reading.remarks = records::Remarks(Message::tr("The monitor noted movement."));
        if (const auto device = m_slot.columnOf(Field::Device)) reading.device = textAt(*device);
        reading.arm = cell(Field::Arm).empty() ? m_slot.arm : armIn(cell(Field::Arm));
        reading.posture = cell(Field::Posture).empty() ? m_slot.posture : postureIn(cell(Field::Posture));
        return reading;
    }

    Result<Moment> readMoment(int thisYear) const
    {
        const std::string_view date = cell(Field::Date);
        auto moment = date.empty() ? Moment() : parseMoment(date, Expect::Date, thisYear);
        if (!moment || (!date.empty() && !moment->hasDate()))
            return fail(ErrorKind::Format,
                        Message::tr("\"%1\" is not a date with day, month and year.").arg(excerptOf(date)));
        const std::string part = lowerCase(cell(Field::DayPart));
        std::string time(cell(Field::Time));
        if (isOneOf(part, "am pm a.m. p.m.") && (!time.empty() || !moment->time))
            time += (time.empty() ? "" : " ") + part;
        else if (time.empty() && parseMoment(part, Expect::Time, thisYear))
            time = part;
        if (!time.empty()) {
            const auto clock = parseMoment(time, Expect::Time, thisYear);
            if (!clock || !clock->time)
                return fail(ErrorKind::Format, Message::tr("\"%1\" is not a time of day.").arg(excerptOf(time)));
            if (!clock->vague || !moment->time)
                std::tie(moment->time, moment->vague) = std::pair(clock->time, clock->vague);
            if (clock->utcOffsetS) moment->utcOffsetS = clock->utcOffsetS;
        }
        placeInDay(*moment, part);
        return *moment;
    }

    void placeInDay(Moment& moment, const std::string& part) const
    {
        const auto dayPart = part.empty() ? m_slot.dayPart : dayPartIn(part);
        if (!dayPart) return;
        if (!moment.time) std::tie(moment.time, moment.vague) = std::pair(dayPart, true);
        // Every hour after noon is PM, and not only the evening's.
        moment.time = timeWithin(*moment.time, part == "pm" && moment.time->hour() < 4 ? QTime(15, 0) : *dayPart);
    }

    /// Empty for an empty cell.
    Result<std::vector<double>> pressuresAt(Field field, std::size_t least, std::size_t most) const
    {
        if (cell(field).empty()) return {};
        auto numbers = pressuresIn(cell(field), m_columns[m_slot.columnOf(field).value()].unit);
        if (numbers.size() >= least && numbers.size() <= most) return numbers;
        return fail(ErrorKind::Format, (least == 1 ? Message::tr("\"%1\" is not a pressure in mmHg.")
                                                   : Message::tr("\"%1\" is not a pressure like 120/80."))
                                           .arg(excerptOf(cell(field))));
    }

    Result<clinical::Vitals> readVitals() const
    {
        if (!hasPressure()) return fail(ErrorKind::Format, Message::tr("The row has no pressure."));
        std::vector<double> numbers;
        for (const Field field : {Field::Pressure, Field::Systolic, Field::Diastolic}) {
            const auto found = field == Field::Pressure ? pressuresAt(field, 2, 3) : pressuresAt(field, 1, 1);
            if (!found) return std::unexpected(found.error());
            numbers.insert(numbers.end(), found->begin(), found->end());
        }
        if (numbers.size() < 2)
            return fail(ErrorKind::Format, cell(Field::Systolic).empty()
                                               ? Message::tr("The systolic pressure is missing.")
                                               : Message::tr("The diastolic pressure is missing."));
        const auto mean = pressuresAt(Field::Mean, 1, 1);
        if (!mean) return std::unexpected(mean.error());
        clinical::Vitals vitals{numbers[0], numbers[1], {}, {}};
        if (numbers.size() > 2) vitals.pulse = numbers[2];
        if (!mean->empty() && mean->front() != 0) vitals.mean = mean->front();
        if (const std::string_view pulse = cell(Field::Pulse); !pulse.empty()) {
            vitals.pulse = pulseIn(pulse);
            if (!vitals.pulse)
                return fail(ErrorKind::Format, Message::tr("\"%1\" is not a pulse.").arg(excerptOf(pulse)));
        }
        if (vitals.pulse == 0.0) vitals.pulse.reset();
        if (auto possible = checkPossible(vitals); !possible) return std::unexpected(possible.error());
        return vitals;
    }

    const Sheet& m_sheet;
    const SheetRow& m_row;
    std::span<const Column> m_columns;
    const Slot& m_slot;
};

/// Like "March 2026" between two sections.
bool isHeading(const SheetRow& row)
{
    const auto filled = [](const std::string& cell) { return !trimmed(cell).empty(); };
    if (row.fault || std::ranges::count_if(row.cells, filled) != 1) return false;
    const std::string& text = *std::ranges::find_if(row.cells, filled);
    return std::ranges::count_if(text, [](char c) { return c >= '0' && c <= '9'; }) <= 8 && !text.contains('/');
}

} // namespace

void addEntries(const Sheet& sheet, const SheetRow& row, std::span<const Column> columns,
                std::span<const Slot> readings, int thisYear, std::vector<Entry>& entries)
{
    const std::size_t before = entries.size();
    for (const Slot& slot : readings) {
        const EntryReader reader(sheet, row, columns, slot);
        const bool lastChance = &slot == &readings.back() && entries.size() == before;
        if (!reader.hasPressure() && (!lastChance || isHeading(row))) continue;
        Entry& entry = entries.emplace_back();
        entry.line = row.line;
        entry.sheet = sheet.name;
        entry.mayRepeat = sheet.spelling == Spelling::Guarded || readings.size() > 1;
        entry.reading = reader.read(entry, thisYear);
        if (const auto setting = sheet.setting ? sheet.setting : slot.setting; entry.reading && setting)
            std::tie(entry.reading->setting, entry.statesSetting) = std::pair(*setting, true);
    }
}

} // namespace sphygma::exchange
