#include "core/formats/text/table_layout.h"

#include "core/base/limits.h"
#include "core/base/text.h"
#include "core/formats/text/column_title.h"
#include "core/formats/text/delimited.h"
#include "core/signal/unit_names.h"

#include <algorithm>
#include <utility>

namespace sphygma::formats {
namespace {

constexpr std::size_t layoutProbeRows = 500;
constexpr std::ptrdiff_t maxTextRowsAboveData = 3;

std::string_view findUnitSuffix(std::string_view cell)
{
    const auto suffix = cell.substr(cell.find_last_of("0123456789") + 1);
    return suffix.size() < cell.size() && findUnit(trimmed(suffix)) ? suffix : "";
}

bool isValueCell(std::string_view cell)
{
    cell.remove_suffix(findUnitSuffix(cell).size());
    return parseNumber(cell) || parseNumber(cell, DecimalMark::Comma) || parseClockTime(cell);
}

bool rowHasValue(const Row& row)
{
    return !row.isComment() && std::ranges::any_of(row.cells, isValueCell);
}

/// Returns the columns that are not predominantly text. `dense` receives the indices of those with a value in most
/// rows.
std::vector<Column> findValueColumns(std::span<const Row> rows, std::vector<std::size_t>& dense)
{
    const auto valueRows = std::ranges::count_if(rows, rowHasValue);
    const auto width =
        std::ranges::max_element(rows, {}, [](const Row& row) { return row.cells.size(); })->cells.size();
    std::vector<Column> columns;
    for (std::size_t index = 0; index < std::min(width, maxTableColumns + 1); ++index) {
        std::ptrdiff_t values = 0;
        std::ptrdiff_t others = 0;
        std::string_view sample;
        for (const Row& row : rows) {
            const auto cell = row.cell(index);
            if (row.isComment() || isMissingValue(cell)) continue;
            const bool value = isValueCell(cell);
            ++(value ? values : others);
            if (value) sample = cell;
        }
        if (2 * values > valueRows && values >= others / 2) dense.push_back(index);
        // A column that is empty so far, or has only a title, is kept because its values may begin later.
        if (values < others / 2 && others > maxTextRowsAboveData) continue;
        columns.push_back({.index = index,
                           .kind = parseClockTime(sample) ? CellKind::Clock : CellKind::Number,
                           .title = {},
                           .unit = {},
                           .suffix = std::string(findUnitSuffix(sample))});
    }
    return columns;
}

/// Returns the index of the first of two consecutive rows that have a value in every dense column, or else of the first
/// such row.
std::size_t findFirstDataRow(std::span<const Row> rows, std::span<const std::size_t> dense)
{
    const auto isData = [dense](const Row& row) {
        return std::ranges::all_of(dense, [&row](std::size_t index) { return isValueCell(row.cell(index)); });
    };
    const auto pair =
        std::ranges::adjacent_find(rows, [&](const Row& a, const Row& b) { return isData(a) && isData(b); });
    return static_cast<std::size_t>((pair == rows.end() ? std::ranges::find_if(rows, isData) : pair) - rows.begin());
}

/// Splits a header row into titles. In a whitespace-separated table, "time (s)" is one title, and so is "cuff pressure"
/// if wider gaps separate the titles.
std::vector<std::string> parseColumnTitles(const Row& row, char separator)
{
    const auto blanksBetween = [](std::string_view a, std::string_view b) { return b.begin() - a.end(); };
    const bool aligned = std::ranges::adjacent_find(
                             row.cells, [&](auto a, auto b) { return blanksBetween(a, b) > 1; }) != row.cells.end();
    std::vector<std::string> titles;
    std::string_view previous = row.cells.front();
    for (auto cell : row.cells) {
        if (titles.empty() && cell.starts_with('#')) {
            cell = trimmed(cell.substr(1));
            if (cell.empty() && separator == whitespaceSeparator) continue;
        }
        const bool continuesTitle = (aligned && blanksBetween(std::exchange(previous, cell), cell) == 1) ||
                                    cell.starts_with('(') || cell.starts_with('[');
        if (separator == whitespaceSeparator && !titles.empty() && continuesTitle)
            titles.back() += " " + unescapeCell(cell);
        else
            titles.push_back(unescapeCell(cell));
    }
    return titles;
}

bool isUnitsRow(const Row& row)
{
    return std::ranges::any_of(row.cells, [](std::string_view cell) {
        const auto unit = findUnit(cell);
        return (unit && unit->quantity != Quantity::Other) || cell == "no_units" || cell.contains("hh:mm");
    });
}

/// Returns whether the row consists of missing values, like "NaN,NaN". Dashes alone do not count, because they may be a
/// row of units.
bool isMissingValueRow(const Row& row)
{
    return std::ranges::all_of(row.cells, isMissingValue) &&
           std::ranges::any_of(row.cells, [](std::string_view cell) { return lowerCase(cell).contains('a'); });
}

/// Returns the rows above the data that could be headers for `width` columns. Comment rows are used only if there are
/// no others.
std::vector<Row> findHeaderRows(std::span<const Row> above, std::size_t width)
{
    std::vector<Row> rows;
    for (const Row& row : above)
        if (row.cells.size() >= width && !rowHasValue(row) && !isMissingValueRow(row)) rows.push_back(row);
    if (!std::ranges::all_of(rows, &Row::isComment)) std::erase_if(rows, std::mem_fn(&Row::isComment));
    return rows;
}

/// Returns whether the unit is microsiemens (skin conductance), rather than microseconds spelled "uS" in a time column.
bool isMicrosiemensColumn(std::string_view title, std::string_view below)
{
    const auto words = split(title, " _()[]");
    return !isTimeTitle(title) &&
           (canonicalUnitSymbol(below) == "µS" || (!words.empty() && canonicalUnitSymbol(words.back()) == "µS"));
}

void assignColumnTitles(TableLayout& layout, std::span<const Row> headings)
{
    const bool withUnits = headings.size() > 1 && isUnitsRow(headings.back());
    // The header is the last candidate row, or the row before it if only that one has a time column.
    std::size_t header = headings.size() - (withUnits ? 2 : 1);
    const auto namesTime = [&headings](std::size_t row) {
        return std::ranges::any_of(headings[row].cells, isTimeTitle);
    };
    if (header > 0 && !namesTime(header) && namesTime(header - 1) &&
        headings[header - 1].line + 1 == headings[header].line)
        --header;
    const auto titles = parseColumnTitles(headings[header], layout.separator);
    for (Column& column : layout.columns) {
        if (column.index < titles.size()) column.title = titles[column.index];
        const auto below = withUnits ? headings.back().cell(column.index) : "";
        const auto unit = findUnit(below);
        column.unit = unit ? unit->symbol : parseTitleUnit(column.title);
        if (column.unit.empty() && !isMissingValue(below)) column.unit = canonicalUnitSymbol(below);
        if (column.unit == "µs" && isMicrosiemensColumn(column.title, below)) column.unit = "µS";
    }
    layout.firstDataLine = headings.back().line + 1;
}

DecimalMark detectTableDecimalMark(std::span<const Row> rows, char separator)
{
    std::vector<std::string_view> cells;
    for (const Row& row : rows)
        for (const auto cell : row.cells)
            cells.push_back(cell.substr(0, cell.size() - findUnitSuffix(cell).size()));
    const bool anyComma = std::ranges::any_of(cells, [](std::string_view cell) { return cell.contains(','); });
    return separator == ',' && !anyComma ? DecimalMark::Point : detectDecimalMark(cells);
}

/// Detects thousands separators in a column of milliseconds such as "5,000", "5,004", regardless of the other columns.
/// This applies only to timestamps, not to beat intervals or delays.
std::optional<DecimalMark> detectColumnDecimalMark(const Column& column, std::span<const Row> rows)
{
    if (column.unit != "ms" || hasWord(column.title, "rr rri nn ibi interval ptt pat transit arrival"))
        return std::nullopt;
    std::vector<std::string_view> marked;
    for (const Row& row : rows)
        if (const auto cell = row.cell(column.index); cell.find_first_of(".,") != std::string_view::npos)
            marked.push_back(cell);
    if (marked.size() < 2) return std::nullopt;

    const DecimalMark mark = marked.front().contains(',') ? DecimalMark::Point : DecimalMark::Comma;
    const DecimalMark other = mark == DecimalMark::Point ? DecimalMark::Comma : DecimalMark::Point;
    const bool grouped = std::ranges::all_of(
        marked, [=](std::string_view cell) { return parseNumber(cell, mark) != parseNumber(cell, other); });
    const double spanIfDecimal =
        parseNumber(marked.back(), other).value_or(0) - parseNumber(marked.front(), other).value_or(0);
    constexpr double shortestStepMs = 0.1;
    return grouped && spanIfDecimal < shortestStepMs * static_cast<double>(marked.size()) ? std::optional(mark)
                                                                                          : std::nullopt;
}

} // namespace

Result<TableLayout> detectTableLayout(std::string_view text)
{
    TableLayout layout;
    layout.separator = detectSeparator(text);
    const auto rows = readFirstRows(text, layout.separator, layoutProbeRows);

    std::vector<std::size_t> dense;
    if (!rows.empty()) layout.columns = findValueColumns(rows, dense);
    const std::size_t data = findFirstDataRow(rows, dense);
    if (dense.empty() || data == rows.size())
        return fail(ErrorKind::Format, Message::tr("The file contains no rows of numbers. Either it is not a "
                                                   "recording, or it is truncated in or after its header."));
    if (layout.columns.back().index >= maxTableColumns)
        return fail(ErrorKind::Format, Message::tr("The table has more than %1 columns. It needs one row for each "
                                                   "sample and one column for each channel.")
                                           .arg(maxTableColumns));

    const auto headings = findHeaderRows(std::span(rows).first(data), dense.back() + 1);
    if (!headings.empty()) {
        assignColumnTitles(layout, headings);
    } else if (data > 0 && rows[data - 1].cells.size() > 1 && !rows[data - 1].isComment() && layout.separator == ',') {
        return fail(ErrorKind::Format,
                    Message::tr("Line %1 has %2 column headers, but the rows below it have %3 columns. If the numbers "
                                "use decimal commas, save the table with semicolons or tabs as separators.")
                        .arg(rows[data - 1].line)
                        .arg(rows[data - 1].cells.size())
                        .arg(dense.back() + 1));
    } else {
        layout.firstDataLine = rows[data].line;
    }
    const DecimalMark mark = detectTableDecimalMark(std::span(rows).subspan(data), layout.separator);
    for (Column& column : layout.columns) {
        if (const auto unit = findUnit(trimmed(column.suffix))) column.unit = unit->symbol;
        column.decimalMark = detectColumnDecimalMark(column, std::span(rows).subspan(data)).value_or(mark);
    }
    return layout;
}

} // namespace sphygma::formats
