#include "app/exchange/diary/entries.h"
#include "app/exchange/formats/cell_text.h"
#include "core/base/text.h"

#include <QRegularExpression>

// Finds the tables in a sheet, among titles and whatever else it holds.
namespace sphygma::exchange {
namespace {

bool holdsDigits(const SheetRow& row)
{
    return std::ranges::any_of(
        row.cells, [](const std::string& cell) { return cell.find_first_of("0123456789") != std::string::npos; });
}

std::size_t filledCellsOf(const SheetRow& row)
{
    return static_cast<std::size_t>(
        std::ranges::count_if(row.cells, [](const std::string& cell) { return !trimmed(cell).empty(); }));
}

bool seemsToHoldPressure(const SheetRow& row)
{
    static const QRegularExpression pair(QStringLiteral(R"(\b([7-9]\d|[12]\d\d) ?[/,;|\t] ?([3-9]\d|1[0-5]\d)\b)"));
    return pair.match(QString::fromStdString(joined(row.cells, ";"))).hasMatch();
}

/// Whether the column's first cells are all like 120/80, if they are in this unit.
bool holdsPressures(std::span<const SheetRow> rows, std::size_t column, MmHg unit)
{
    std::size_t count = 0;
    for (const SheetRow& row : rows.first(std::min<std::size_t>(rows.size(), 20))) {
        const auto numbers = pressuresIn(row.cell(column), unit);
        if (numbers.empty()) continue;
        if (numbers.size() != 2 || numbers.front() < 60 || numbers.front() > 280) return false;
        ++count;
    }
    return count > 0;
}

class SectionReader {
public:
    SectionReader(const DiaryOptions& options, Diary& diary) : m_options(options), m_diary(diary) {}

    void read(const Sheet& sheet)
    {
        m_slots.clear();
        m_titledLine.reset();
        m_person = {};
        m_dayPart = dayPartIn(sheet.name);
        const bool titled = std::ranges::any_of(sheet.rows, [this](const SheetRow& row) { return namesFields(row); });
        const std::size_t untitledStart = titled ? sheet.rows.size() : startOfUnknownTable(sheet);
        for (std::size_t place = 0; place < sheet.rows.size(); ++place) {
            const SheetRow& row = sheet.rows[place];
            if (learnHeading(row)) continue;
            if (place == untitledStart && holdsDate(row)) begin(sheet, numberedColumns(row), place);
            if ((place == untitledStart && !holdsDate(row)) || namesFields(row))
                begin(sheet, columnsOf(row, groupsAbove(sheet, place), sheet.spelling), place + 1);
            else if (row.fault || holdsDigits(row))
                take(sheet, row);
            else
                learnUnits(row);
        }
    }

    std::vector<Entry> finish()
    {
        if (!m_readable && m_problem) throw records::Failure(*m_problem);
        if (!m_readable) records::refuse(ErrorKind::Format, Message::tr("The file holds no table of readings."));
        return std::move(m_entries);
    }

private:
    bool holdsDate(const SheetRow& row) const
    {
        return std::ranges::any_of(row.cells, [this](const std::string& cell) {
            return parseMoment(trimmed(cell), Expect::Date, m_options.thisYear).value_or(Moment()).hasDate();
        });
    }

    bool namesFields(const SheetRow& row) const
    {
        // Under titles, words alone may be a remark: "no pulse shown, error".
        return fieldsNamedIn(row) >= 2 && !holdsDate(row) &&
               (m_slots.empty() || std::ranges::any_of(columnsOf(row, {}, Spelling::Loose), [](const Column& column) {
                    return column.field == Field::Date || column.field == Field::Systolic ||
                           column.field == Field::Pressure;
                }));
    }

    /// The first of the widest rows near the top.
    static std::size_t startOfUnknownTable(const Sheet& sheet)
    {
        const auto top = std::span(sheet.rows).first(std::min<std::size_t>(sheet.rows.size(), 30));
        const auto widest = std::ranges::max_element(top, {}, [](const SheetRow& row) { return row.cells.size(); });
        const auto first = std::ranges::find_if(
            top, [&](const SheetRow& row) { return 2 * filledCellsOf(row) > widest->cells.size(); });
        return static_cast<std::size_t>((first == top.end() ? widest : first) - top.begin());
    }

    static std::vector<Column> numberedColumns(const SheetRow& row)
    {
        std::vector<Column> columns;
        columns.reserve(row.cells.size());
        for (const std::string& cell : row.cells)
            columns.emplace_back().title = cell;
        return columns;
    }

    /// A lone title above the table is no group, and neither is a line like "Name:".
    std::span<const SheetRow> groupsAbove(const Sheet& sheet, std::size_t place) const
    {
        std::size_t first = place;
        for (; first > 0 && place - first < 2; --first) {
            const SheetRow& above = sheet.rows[first - 1];
            const bool lone = filledCellsOf(above) == 1 && !above.cell(0).empty();
            if (above.line + 1 != sheet.rows[first].line || lone || above.cell(0).ends_with(':') || holdsDate(above))
                break;
        }
        return std::span(sheet.rows).subspan(first, place - first);
    }

    /// A column of times holds the dates too, if there is none of dates and its first cells say so.
    void findDatesAmongTimes(std::vector<Column>& columns, const Sheet& sheet, std::size_t first) const
    {
        const auto time = std::ranges::find(columns, Field::Time, &Column::field);
        if (time == columns.end() || std::ranges::count(columns, Field::Date, &Column::field) > 0) return;
        for (std::size_t place = first; place < std::min(first + 5, sheet.rows.size()); ++place)
            if (holdsDate({0, {std::string(sheet.rows[place].cell(static_cast<std::size_t>(time - columns.begin())))}}))
                time->field = Field::Date;
    }

    /// Like "Evening", or "Name: Ada".
    bool learnHeading(const SheetRow& row)
    {
        if (row.cells.empty() || filledCellsOf(row) > 2) return false;
        const std::string_view text = row.cell(0);
        const std::size_t colon = text.find(':');
        if (colon != std::string_view::npos &&
            isOneOf(plainOf(trimmed(text.substr(0, colon))), "name nom nombre patient patientin paciente")) {
            m_person = colon + 1 < text.size() ? trimmed(text.substr(colon + 1)) : row.cell(1);
            m_person = m_person.substr(0, longestNameBytes);
            return true;
        }
        if (filledCellsOf(row) > 1 || wordsOf(text).size() > 2 || holdsDigits(row) || !dayPartIn(text)) return false;
        m_dayPart = dayPartIn(text);
        return true;
    }

    /// A column full of 120/80 holds readings, whatever its title. And in France a "tension" is in cmHg.
    void findPressuresByCells(std::vector<Column>& columns, const Sheet& sheet, std::size_t first)
    {
        const auto rows = std::span(sheet.rows).subspan(first);
        const bool apart = std::ranges::count(columns, Field::Systolic, &Column::field) > 0;
        for (std::size_t i = 0; i < columns.size(); ++i) {
            Column& column = columns[i];
            if (column.field == Field::Ignored && !column.derived && !apart && holdsPressures(rows, i, 1))
                column.field = Field::Pressure;
            if (column.field != Field::Pressure || column.unit != 1 || !hasWord(column.words, "tension ta") ||
                !holdsPressures(rows, i, 10))
                continue;
            column.unit = 10;
            m_diary.warnings.push_back(Message::tr("\"%1\" is taken to be in cmHg.").arg(excerptOf(column.title)));
        }
    }

    void begin(const Sheet& sheet, std::vector<Column> columns, std::size_t first)
    {
        for (std::size_t i = 0; i < columns.size() && first < sheet.rows.size(); ++i)
            columns[i].example = sheet.rows[first].cell(i);
        findDatesAmongTimes(columns, sheet, first);
        findPressuresByCells(columns, sheet, first);
        assignByHand(columns);
        auto found = slotsOf(columns);
        const bool better = !m_readable && (found || !m_problem || columns.size() > m_diary.columns.size());
        if (better) m_diary.columns = columns;
        if (better && !found) m_problem = found.error();
        m_readable = m_readable || found;
        m_unreadable = found ? std::nullopt : std::optional(found.error().message);
        m_slots = std::move(found).value_or(std::vector<Slot>());
        m_columns = std::move(columns);
        m_titledLine = sheet.rows[first == 0 ? 0 : first - 1].line;
    }

    /// What is assigned by hand replaces a column that was recognised as the same. It holds for each section with the
    /// titles that were shown.
    void assignByHand(std::vector<Column>& columns) const
    {
        if (m_readable && !std::ranges::equal(columns, m_diary.columns, {}, &Column::title, &Column::title)) return;
        const bool single = std::ranges::count(columns, Field::Systolic, &Column::field) <= 1 &&
                            std::ranges::count(columns, Field::Pressure, &Column::field) <= 1;
        for (const auto& [place, field] : m_options.assignments)
            for (Column& column : columns)
                if (single && column.field == field && field != Field::Note && field != Field::Detail &&
                    field != Field::Pressure)
                    column.field = Field::Ignored;
        for (const auto& [place, field] : m_options.assignments)
            if (place < columns.size()) columns[place].field = field;
    }

    void learnUnits(const SheetRow& row)
    {
        for (std::size_t i = 0; i < m_columns.size(); ++i)
            if (row.cell(i).size() <= 8) m_columns[i].unit = pressureUnitIn(row.cell(i)).value_or(m_columns[i].unit);
    }

    void take(const Sheet& sheet, const SheetRow& row)
    {
        if (!m_slots.empty()) {
            const std::size_t before = m_entries.size();
            addEntries(sheet, row, m_columns, m_slots, m_options.thisYear, m_entries);
            for (Entry& entry : std::span(m_entries).subspan(before)) {
                if (entry.person.empty()) entry.person = m_person;
                if (m_dayPart && !entry.moment.time)
                    std::tie(entry.moment.time, entry.moment.vague) = std::pair(m_dayPart, true);
            }
        } else if (!m_titledLine ? seemsToHoldPressure(row) : filledCellsOf(row) > 1) {
            Entry& entry = m_entries.emplace_back();
            entry.line = row.line;
            entry.sheet = sheet.name;
            entry.reading = fail(ErrorKind::Format,
                                 !m_titledLine ? Message::tr("It looks like a reading, but stands under no titles.")
                                               : Message::tr("It stands under the titles of line %1. %2")
                                                     .arg(*m_titledLine)
                                                     .arg(m_unreadable.value()));
        }
    }

    const DiaryOptions& m_options;
    Diary& m_diary;
    std::vector<Entry> m_entries;
    bool m_readable = false;
    std::optional<Error> m_problem;

    // Of the section that is being read.
    std::optional<std::size_t> m_titledLine;
    std::vector<Column> m_columns;
    std::vector<Slot> m_slots;
    std::optional<Message> m_unreadable;
    std::string_view m_person;
    std::optional<QTime> m_dayPart;
};

} // namespace

std::vector<Entry> entriesOf(const Sheets& sheets, const DiaryOptions& options, Diary& diary)
{
    SectionReader reader(options, diary);
    for (const Sheet& sheet : sheets)
        reader.read(sheet);
    return reader.finish();
}

} // namespace sphygma::exchange
