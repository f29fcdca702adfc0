#include "app/exchange/diary/entries.h"
#include "app/exchange/formats/cell_text.h"
#include "core/base/text.h"

#include <QRegularExpression>

// Finds the tables of readings in a sheet, among headings and other content.
namespace sphygma::exchange {
namespace {

bool sheetRowHasDigits(const SheetRow& row)
{
    return std::ranges::any_of(
        row.cells, [](const std::string& cell) { return cell.find_first_of("0123456789") != std::string::npos; });
}

std::size_t countFilledCells(const SheetRow& row)
{
    return static_cast<std::size_t>(
        std::ranges::count_if(row.cells, [](const std::string& cell) { return !trimmed(cell).empty(); }));
}

bool looksLikeReadingRow(const SheetRow& row)
{
    static const QRegularExpression pair(QStringLiteral(R"(\b([7-9]\d|[12]\d\d) ?[/,;|\t] ?([3-9]\d|1[0-5]\d)\b)"));
    return pair.match(QString::fromStdString(joined(row.cells, ";"))).hasMatch();
}

/// Returns whether the column's first cells are all plausible pressures like 120/80 when read in the given unit.
bool isPressureColumn(std::span<const SheetRow> rows, std::size_t column, MmHg unit)
{
    std::size_t count = 0;
    for (const SheetRow& row : rows.first(std::min<std::size_t>(rows.size(), 20))) {
        const auto numbers = parsePressures(row.cell(column), unit);
        if (numbers.empty()) continue;
        if (numbers.size() != 2 || numbers.front() < 60 || numbers.front() > 280) return false;
        ++count;
    }
    return count > 0;
}

/// Splits sheets into sections, each a header row with its data rows, and parses their rows into entries.
class SectionReader {
public:
    SectionReader(const DiaryOptions& options, Diary& diary) : m_options(options), m_diary(diary) {}

    void read(const Sheet& sheet)
    {
        m_readingColumns.clear();
        m_headerLine.reset();
        m_person = {};
        m_dayPart = findDayPart(sheet.name);
        const bool titled = std::ranges::any_of(sheet.rows, [this](const SheetRow& row) { return isHeaderRow(row); });
        const std::size_t untitledStart = titled ? sheet.rows.size() : startOfUnknownTable(sheet);
        for (std::size_t place = 0; place < sheet.rows.size(); ++place) {
            const SheetRow& row = sheet.rows[place];
            if (parseHeading(row)) continue;
            if (place == untitledStart && hasDateCell(row)) beginSection(sheet, columnsFromDataRow(row), place);
            if ((place == untitledStart && !hasDateCell(row)) || isHeaderRow(row))
                beginSection(sheet, detectColumns(row, groupsAbove(sheet, place), sheet.textMode), place + 1);
            else if (row.error || sheetRowHasDigits(row))
                addRow(sheet, row);
            else
                parseUnitsRow(row);
        }
    }

    std::vector<DiaryEntry> finish()
    {
        if (!m_hasReadableSection && m_error) throw records::Failure(*m_error);
        if (!m_hasReadableSection)
            records::throwError(ErrorKind::Format, Message::tr("The file contains no table of readings."));
        return std::move(m_entries);
    }

private:
    bool hasDateCell(const SheetRow& row) const
    {
        return std::ranges::any_of(row.cells, [this](const std::string& cell) {
            return parseDateTime(trimmed(cell), DateTimeHint::Date, m_options.thisYear)
                .value_or(ParsedDateTime())
                .hasDate();
        });
    }

    bool isHeaderRow(const SheetRow& row) const
    {
        // Below a header, a row of keywords may be a remark ("no pulse shown, error"), so a new header must name a date
        // or pressure column.
        return countRecognizedFields(row) >= 2 && !hasDateCell(row) &&
               (m_readingColumns.empty() ||
                std::ranges::any_of(detectColumns(row, {}, CellTextMode::Lenient), [](const DiaryColumn& column) {
                    return column.field == DiaryField::Date || column.field == DiaryField::Systolic ||
                           column.field == DiaryField::Pressure;
                }));
    }

    /// Guesses where a table without recognised titles starts: at the first row near the top that fills more than half
    /// the width of the widest.
    static std::size_t startOfUnknownTable(const Sheet& sheet)
    {
        const auto top = std::span(sheet.rows).first(std::min<std::size_t>(sheet.rows.size(), 30));
        const auto widest = std::ranges::max_element(top, {}, [](const SheetRow& row) { return row.cells.size(); });
        const auto first = std::ranges::find_if(
            top, [&](const SheetRow& row) { return 2 * countFilledCells(row) > widest->cells.size(); });
        return static_cast<std::size_t>((first == top.end() ? widest : first) - top.begin());
    }

    static std::vector<DiaryColumn> columnsFromDataRow(const SheetRow& row)
    {
        std::vector<DiaryColumn> columns;
        columns.reserve(row.cells.size());
        for (const std::string& cell : row.cells)
            columns.emplace_back().title = cell;
        return columns;
    }

    /// Returns up to two rows of group titles above a header row. A lone table title or a line such as "Name:" does not
    /// count.
    std::span<const SheetRow> groupsAbove(const Sheet& sheet, std::size_t index) const
    {
        std::size_t first = index;
        for (; first > 0 && index - first < 2; --first) {
            const SheetRow& above = sheet.rows[first - 1];
            const bool lone = countFilledCells(above) == 1 && !above.cell(0).empty();
            if (above.line + 1 != sheet.rows[first].line || lone || above.cell(0).ends_with(':') || hasDateCell(above))
                break;
        }
        return std::span(sheet.rows).subspan(first, index - first);
    }

    /// If there is no date column, treats the time column as one if its first cells contain dates.
    void findDatesAmongTimes(std::vector<DiaryColumn>& columns, const Sheet& sheet, std::size_t first) const
    {
        const auto time = std::ranges::find(columns, DiaryField::Time, &DiaryColumn::field);
        if (time == columns.end() || std::ranges::count(columns, DiaryField::Date, &DiaryColumn::field) > 0) return;
        for (std::size_t place = first; place < std::min(first + 5, sheet.rows.size()); ++place)
            if (hasDateCell(
                    {0, {std::string(sheet.rows[place].cell(static_cast<std::size_t>(time - columns.begin())))}}))
                time->field = DiaryField::Date;
    }

    /// Recognises a heading such as "Evening" or "Name: Ada", which applies to the rows below it.
    bool parseHeading(const SheetRow& row)
    {
        if (row.cells.empty() || countFilledCells(row) > 2) return false;
        const std::string_view text = row.cell(0);
        const std::size_t colon = text.find(':');
        if (colon != std::string_view::npos &&
            isInWordList(normalizeText(trimmed(text.substr(0, colon))), "name nom nombre patient patientin paciente")) {
            m_person = colon + 1 < text.size() ? trimmed(text.substr(colon + 1)) : row.cell(1);
            m_person = m_person.substr(0, maxNameBytes);
            return true;
        }
        if (countFilledCells(row) > 1 || splitIntoWords(text).size() > 2 || sheetRowHasDigits(row) ||
            !findDayPart(text))
            return false;
        m_dayPart = findDayPart(text);
        return true;
    }

    /// Treats a column of values like 120/80 as blood pressure, whatever its title. Also detects a French "tension"
    /// column in cmHg.
    void findPressuresByCells(std::vector<DiaryColumn>& columns, const Sheet& sheet, std::size_t first)
    {
        const auto rows = std::span(sheet.rows).subspan(first);
        const bool hasSystolicColumn = std::ranges::count(columns, DiaryField::Systolic, &DiaryColumn::field) > 0;
        for (std::size_t i = 0; i < columns.size(); ++i) {
            DiaryColumn& column = columns[i];
            if (column.field == DiaryField::Ignored && !column.isDerived && !hasSystolicColumn &&
                isPressureColumn(rows, i, 1))
                column.field = DiaryField::Pressure;
            if (column.field != DiaryField::Pressure || column.mmHgPerUnit != 1 ||
                !hasWord(column.words, "tension ta") || !isPressureColumn(rows, i, 10))
                continue;
            column.mmHgPerUnit = 10;
            m_diary.warnings.push_back(
                Message::tr("Column \"%1\" was assumed to be in cmHg.").arg(makeExcerpt(column.title)));
        }
    }

    void beginSection(const Sheet& sheet, std::vector<DiaryColumn> columns, std::size_t first)
    {
        for (std::size_t i = 0; i < columns.size() && first < sheet.rows.size(); ++i)
            columns[i].example = sheet.rows[first].cell(i);
        findDatesAmongTimes(columns, sheet, first);
        findPressuresByCells(columns, sheet, first);
        applyManualAssignments(columns);
        auto found = groupReadingColumns(columns);
        const bool better = !m_hasReadableSection && (found || !m_error || columns.size() > m_diary.columns.size());
        if (better) m_diary.columns = columns;
        if (better && !found) m_error = found.error();
        m_hasReadableSection = m_hasReadableSection || found;
        m_sectionError = found ? std::nullopt : std::optional(found.error().message);
        m_readingColumns = std::move(found).value_or(std::vector<ReadingColumns>());
        m_columns = std::move(columns);
        m_headerLine = sheet.rows[first == 0 ? 0 : first - 1].line;
    }

    /// Applies the user's column assignments, which replace any column recognised as the same field. They apply to
    /// every section whose titles match those shown to the user.
    void applyManualAssignments(std::vector<DiaryColumn>& columns) const
    {
        if (m_hasReadableSection &&
            !std::ranges::equal(columns, m_diary.columns, {}, &DiaryColumn::title, &DiaryColumn::title))
            return;
        const bool single = std::ranges::count(columns, DiaryField::Systolic, &DiaryColumn::field) <= 1 &&
                            std::ranges::count(columns, DiaryField::Pressure, &DiaryColumn::field) <= 1;
        for (const auto& [place, field] : m_options.assignments)
            for (DiaryColumn& column : columns)
                if (single && column.field == field && field != DiaryField::Note && field != DiaryField::Detail &&
                    field != DiaryField::Pressure)
                    column.field = DiaryField::Ignored;
        for (const auto& [place, field] : m_options.assignments)
            if (place < columns.size()) columns[place].field = field;
    }

    void parseUnitsRow(const SheetRow& row)
    {
        for (std::size_t i = 0; i < m_columns.size(); ++i)
            if (row.cell(i).size() <= 8)
                m_columns[i].mmHgPerUnit = findPressureUnit(row.cell(i)).value_or(m_columns[i].mmHgPerUnit);
    }

    void addRow(const Sheet& sheet, const SheetRow& row)
    {
        if (!m_readingColumns.empty()) {
            const std::size_t before = m_entries.size();
            addEntries(sheet, row, m_columns, m_readingColumns, m_options.thisYear, m_entries);
            for (DiaryEntry& entry : std::span(m_entries).subspan(before)) {
                if (entry.person.empty()) entry.person = m_person;
                if (m_dayPart && !entry.dateTime.time)
                    std::tie(entry.dateTime.time, entry.dateTime.isApproximate) = std::pair(m_dayPart, true);
            }
        } else if (!m_headerLine ? looksLikeReadingRow(row) : countFilledCells(row) > 1) {
            DiaryEntry& entry = m_entries.emplace_back();
            entry.line = row.line;
            entry.sheet = sheet.name;
            entry.reading =
                fail(ErrorKind::Format,
                     !m_headerLine ? Message::tr("The row looks like a reading, but there is no header row above it.")
                                   //: %2 is a sentence that gives the reason.
                                   : Message::tr("The row belongs to the header in line %1, which cannot be used. %2")
                                         .arg(*m_headerLine)
                                         .arg(m_sectionError.value()));
        }
    }

    const DiaryOptions& m_options;
    Diary& m_diary;
    std::vector<DiaryEntry> m_entries;
    bool m_hasReadableSection = false;
    std::optional<Error> m_error;

    // The remaining members describe the current section.
    std::optional<std::size_t> m_headerLine;
    std::vector<DiaryColumn> m_columns;
    std::vector<ReadingColumns> m_readingColumns;
    std::optional<Message> m_sectionError;
    std::string_view m_person;
    std::optional<QTime> m_dayPart;
};

} // namespace

std::vector<DiaryEntry> parseEntries(const Sheets& sheets, const DiaryOptions& options, Diary& diary)
{
    SectionReader reader(options, diary);
    for (const Sheet& sheet : sheets)
        reader.read(sheet);
    return reader.finish();
}

} // namespace sphygma::exchange
