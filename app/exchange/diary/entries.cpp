#include "app/exchange/diary/entries.h"

#include "app/exchange/formats/cell_text.h"
#include "app/exchange/formats/readings_csv.h"
#include "core/base/text.h"
#include "core/formats/text/cells.h"

#include <ranges>

namespace sphygma::exchange {
namespace {

/// Parses the cells of one reading in one diary row.
class EntryReader {
public:
    EntryReader(const Sheet& sheet, const SheetRow& row, std::span<const DiaryColumn> columns,
                const ReadingColumns& group)
        : m_sheet(sheet), m_row(row), m_columns(columns), m_group(group)
    {}

    std::string_view cell(DiaryField field) const
    {
        const auto column = m_group.findColumn(field);
        return !column || formats::isMissingValue(m_row.cell(*column)) ? "" : m_row.cell(*column);
    }

    bool hasPressure() const
    {
        return !cell(DiaryField::Systolic).empty() || !cell(DiaryField::Diastolic).empty() ||
               !cell(DiaryField::Pressure).empty();
    }

    Result<records::Reading> read(DiaryEntry& entry, int thisYear) const
    {
        entry.person = cell(DiaryField::Person);
        entry.zone = cell(DiaryField::TimeZone);
        for (const DiaryField field : {DiaryField::Date, DiaryField::Time})
            if (const auto column = m_group.findColumn(field);
                column && entry.zone.empty() && m_columns[*column].words.ends_with("utc"))
                entry.zone = "UTC";
        if (m_row.error) return fail(ErrorKind::Format, *m_row.error);
        const auto moment = readDateTime(thisYear);
        if (!moment) return std::unexpected(moment.error());
        entry.dateTime = *moment;
        entry.dateText = cell(DiaryField::Date);
        if (hasUnclosedQuote(thisYear))
            return fail(
                ErrorKind::Format,
                Message::tr(
                    "A quotation mark in this row is not closed, so the following rows were read as part of it."));
        if (hasExtraCells())
            return fail(ErrorKind::Format,
                        Message::tr("The row has more cells than the header, so its columns may be shifted."));
        if (isAffirmative(cell(DiaryField::Error)))
            return makeFailedReading(
                entry, Message::tr("The monitor reported an error (%1).").arg(makeExcerpt(cell(DiaryField::Error))));
        records::Reading reading = makeBaseReading();
        for (const std::size_t column : fieldColumns(DiaryField::Detail)) {
            const std::string& title = m_columns[column].title;
            if (auto read = parseDetailCell(title, textAt(column), reading); !read)
                return std::unexpected(read.error());
            entry.hasExplicitSetting = entry.hasExplicitSetting || (title == "setting" && !m_row.cell(column).empty());
        }
        if (reading.status == records::ReadingStatus::Failed ||
            (reading.status == records::ReadingStatus::EnteredInError && !hasPressure()))
            return reading;
        if (!reading.observations.isEmpty() && !hasPressure()) {
            reading.setPulseRate(parsePulseRate(cell(DiaryField::Pulse)));
            return reading;
        }
        const auto vitals = readVitals();
        if (!vitals && isFailedMeasurement()) return makeFailedReading(entry, vitals.error().message);
        if (!vitals) return std::unexpected(vitals.error());
        reading.vitals = *vitals;
        return reading;
    }

private:
    /// ABPM recorders leave the pressures of a failed measurement empty, or write zeros, dashes or a code such as E2 or
    /// 999.
    bool isFailedMeasurement() const
    {
        return std::ranges::all_of(
            std::array{DiaryField::Pressure, DiaryField::Systolic, DiaryField::Diastolic}, [this](DiaryField field) {
                const std::string_view text = cell(field);
                return text.find_first_of("123456789") != 0 || isInWordList(text, "255 999 255/255 999/999");
            });
    }

    Result<records::Reading> makeFailedReading(DiaryEntry& entry, const Message& reason) const
    {
        if (!entry.dateTime.time || entry.dateTime.isApproximate) return fail(ErrorKind::Format, reason);
        entry.failure = reason;
        records::Reading reading = makeBaseReading();
        reading.status = records::ReadingStatus::Failed;
        reading.remarks = records::Remarks(reason);
        return reading;
    }

    std::vector<std::size_t> fieldColumns(DiaryField field) const
    {
        std::vector<std::size_t> places;
        for (auto [each, end] = m_group.columns.equal_range(field); each != end; ++each)
            places.push_back(each->second);
        return places;
    }

    bool endsInNote() const { return m_columns.back().field == DiaryField::Note && m_sheet.separator; }

    bool hasExtraCells() const
    {
        if (!m_sheet.separator || endsInNote()) return false;
        return std::ranges::any_of(m_row.cells | std::views::drop(m_columns.size()),
                                   [](const std::string& cell) { return !trimmed(cell).empty(); });
    }

    bool hasUnclosedQuote(int thisYear) const
    {
        if (!m_sheet.separator || m_sheet.textMode != CellTextMode::Lenient) return false;
        return std::ranges::any_of(m_row.cells, [&](std::string_view text) {
            if (!text.contains('\n')) return false;
            const std::string_view rest = text.substr(text.find('\n'));
            const auto parts = split(rest, std::string{'\n', *m_sheet.separator});
            return std::ranges::count(rest, *m_sheet.separator) >= 2 &&
                   std::ranges::any_of(parts, [thisYear](std::string_view part) {
                       return parseDateTime(part, DateTimeHint::Date, thisYear).value_or(ParsedDateTime()).hasDate();
                   });
        });
    }

    QString textAt(std::size_t column) const
    {
        if (column >= m_row.cells.size()) return {};
        QString text = QString::fromStdString(m_row.cells[column]);
        // Control characters are removed, so that a stray one in a text cell does not cause the whole reading to be
        // rejected.
        text.removeIf([](QChar c) { return c.category() == QChar::Other_Control && !c.isSpace(); });
        if (m_sheet.textMode == CellTextMode::Exact) return text;
        if (m_sheet.textMode == CellTextMode::Escaped) return text.startsWith(u'\'') ? text.mid(1) : text;
        return isInWordList(m_row.cell(column), "- -- \u2013")
                   ? QString()
                   : text.trimmed().normalized(QString::NormalizationForm_C);
    }

    QString note() const
    {
        QStringList notes;
        for (const std::size_t column : fieldColumns(DiaryField::Note))
            if (const QString text = textAt(column); !text.isEmpty()) notes.append(text);
        QString note = notes.join(u'\n');
        // A note that was typed without quotes has been split at each separator, so its parts are rejoined.
        for (std::size_t column = m_columns.size(); endsInNote() && column < m_row.cells.size(); ++column)
            if (!m_row.cell(column).empty()) note += QLatin1Char(*m_sheet.separator) + (u' ' + textAt(column));
        return note;
    }

    records::Reading makeBaseReading() const
    {
        const auto any = [this](DiaryField field) {
            return std::ranges::any_of(fieldColumns(field),
                                       [this](auto place) { return isAffirmative(m_row.cell(place)); });
        };
        records::Reading reading;
        reading.source = records::ReadingSource::Import;
        reading.note = note();
        reading.irregular = any(DiaryField::Irregular);
        reading.lowConfidence = any(DiaryField::Movement);
        if (reading.lowConfidence) reading.remarks = records::Remarks(Message::tr("The monitor detected movement."));
        if (const auto device = m_group.findColumn(DiaryField::Device)) reading.device = textAt(*device);
        reading.arm = cell(DiaryField::Arm).empty() ? m_group.arm : parseArm(cell(DiaryField::Arm));
        reading.posture = cell(DiaryField::Posture).empty() ? m_group.posture : parsePosture(cell(DiaryField::Posture));
        return reading;
    }

    Result<ParsedDateTime> readDateTime(int thisYear) const
    {
        const std::string_view date = cell(DiaryField::Date);
        auto moment = date.empty() ? ParsedDateTime() : parseDateTime(date, DateTimeHint::Date, thisYear);
        if (!moment || (!date.empty() && !moment->hasDate()))
            return fail(ErrorKind::Format,
                        Message::tr("\"%1\" is not a date with day, month and year.").arg(makeExcerpt(date)));
        const std::string part = lowerCase(cell(DiaryField::DayPart));
        std::string time(cell(DiaryField::Time));
        if (isInWordList(part, "am pm a.m. p.m.") && (!time.empty() || !moment->time))
            time += (time.empty() ? "" : " ") + part;
        else if (time.empty() && parseDateTime(part, DateTimeHint::Time, thisYear))
            time = part;
        if (!time.empty()) {
            const auto clock = parseDateTime(time, DateTimeHint::Time, thisYear);
            if (!clock || !clock->time)
                return fail(ErrorKind::Format,
                            Message::tr("\"%1\" is not a valid time of day.").arg(makeExcerpt(time)));
            if (!clock->isApproximate || !moment->time)
                std::tie(moment->time, moment->isApproximate) = std::pair(clock->time, clock->isApproximate);
            if (clock->utcOffsetS) moment->utcOffsetS = clock->utcOffsetS;
        }
        applyDayPart(*moment, part);
        return *moment;
    }

    void applyDayPart(ParsedDateTime& moment, const std::string& part) const
    {
        const auto dayPart = part.empty() ? m_group.dayPart : findDayPart(part);
        if (!dayPart) return;
        if (!moment.time) std::tie(moment.time, moment.isApproximate) = std::pair(dayPart, true);
        // "PM" covers the afternoon as well as the evening.
        moment.time = adjustToDayPart(*moment.time, part == "pm" && moment.time->hour() < 4 ? QTime(15, 0) : *dayPart);
    }

    /// Returns an empty list for an empty cell.
    Result<std::vector<double>> readPressures(DiaryField field, std::size_t minCount, std::size_t maxCount) const
    {
        if (cell(field).empty()) return {};
        auto numbers = parsePressures(cell(field), m_columns[m_group.findColumn(field).value()].mmHgPerUnit);
        if (numbers.size() >= minCount && numbers.size() <= maxCount) return numbers;
        return fail(ErrorKind::Format,
                    (minCount == 1 ? Message::tr("\"%1\" is not a pressure in mmHg.")
                                   : Message::tr("\"%1\" is not a blood pressure in the form 120/80."))
                        .arg(makeExcerpt(cell(field))));
    }

    Result<clinical::Vitals> readVitals() const
    {
        if (!hasPressure()) return fail(ErrorKind::Format, Message::tr("The row contains no blood pressure."));
        std::vector<double> numbers;
        for (const DiaryField field : {DiaryField::Pressure, DiaryField::Systolic, DiaryField::Diastolic}) {
            const auto found = field == DiaryField::Pressure ? readPressures(field, 2, 3) : readPressures(field, 1, 1);
            if (!found) return std::unexpected(found.error());
            numbers.insert(numbers.end(), found->begin(), found->end());
        }
        if (numbers.size() < 2)
            return fail(ErrorKind::Format, cell(DiaryField::Systolic).empty()
                                               ? Message::tr("The systolic pressure is missing.")
                                               : Message::tr("The diastolic pressure is missing."));
        const auto mean = readPressures(DiaryField::Mean, 1, 1);
        if (!mean) return std::unexpected(mean.error());
        clinical::Vitals vitals{numbers[0], numbers[1], {}, {}};
        if (numbers.size() > 2) vitals.pulse = numbers[2];
        if (!mean->empty() && mean->front() != 0) vitals.mean = mean->front();
        if (const std::string_view pulse = cell(DiaryField::Pulse); !pulse.empty()) {
            vitals.pulse = parsePulseRate(pulse);
            if (!vitals.pulse)
                return fail(ErrorKind::Format,
                            Message::tr("\"%1\" is not a valid pulse rate.").arg(makeExcerpt(pulse)));
        }
        if (vitals.pulse == 0.0) vitals.pulse.reset();
        if (auto possible = checkPlausible(vitals); !possible) return std::unexpected(possible.error());
        return vitals;
    }

    const Sheet& m_sheet;
    const SheetRow& m_row;
    std::span<const DiaryColumn> m_columns;
    const ReadingColumns& m_group;
};

/// Detects a heading between two sections, such as "March 2026".
bool isHeading(const SheetRow& row)
{
    const auto filled = [](const std::string& cell) { return !trimmed(cell).empty(); };
    if (row.error || std::ranges::count_if(row.cells, filled) != 1) return false;
    const std::string& text = *std::ranges::find_if(row.cells, filled);
    return std::ranges::count_if(text, [](char c) { return c >= '0' && c <= '9'; }) <= 8 && !text.contains('/');
}

} // namespace

void addEntries(const Sheet& sheet, const SheetRow& row, std::span<const DiaryColumn> columns,
                std::span<const ReadingColumns> readings, int thisYear, std::vector<DiaryEntry>& entries)
{
    const std::size_t before = entries.size();
    for (const ReadingColumns& group : readings) {
        const EntryReader reader(sheet, row, columns, group);
        const bool lastChance = &group == &readings.back() && entries.size() == before;
        if (!reader.hasPressure() && (!lastChance || isHeading(row))) continue;
        DiaryEntry& entry = entries.emplace_back();
        entry.line = row.line;
        entry.sheet = sheet.name;
        entry.mayRepeat = sheet.textMode == CellTextMode::Escaped || readings.size() > 1;
        entry.reading = reader.read(entry, thisYear);
        if (const auto setting = sheet.setting ? sheet.setting : group.setting; entry.reading && setting)
            std::tie(entry.reading->setting, entry.hasExplicitSetting) = std::pair(*setting, true);
    }
}

} // namespace sphygma::exchange
