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

constexpr std::size_t rowsToFindLayout = 500;
constexpr std::ptrdiff_t mostTextAboveData = 3;

std::string_view unitAfterNumber(std::string_view cell)
{
    const auto suffix = cell.substr(cell.find_last_of("0123456789") + 1);
    return suffix.size() < cell.size() && findUnit(trimmed(suffix)) ? suffix : "";
}

bool isValue(std::string_view cell)
{
    cell.remove_suffix(unitAfterNumber(cell).size());
    return parseNumber(cell) || parseNumber(cell, DecimalMark::Comma) || parseClock(cell);
}

bool holdsValue(const Row& row)
{
    return !row.isComment() && std::ranges::any_of(row.cells, isValue);
}

/// The columns that hold more values than text. `dense` gets those with a value in most rows.
std::vector<Column> valueColumns(std::span<const Row> rows, std::vector<std::size_t>& dense)
{
    const auto valueRows = std::ranges::count_if(rows, holdsValue);
    const auto width =
        std::ranges::max_element(rows, {}, [](const Row& row) { return row.cells.size(); })->cells.size();
    std::vector<Column> columns;
    for (std::size_t index = 0; index < std::min(width, mostTableColumns + 1); ++index) {
        std::ptrdiff_t values = 0;
        std::ptrdiff_t others = 0;
        std::string_view sample;
        for (const Row& row : rows) {
            const auto cell = row.cell(index);
            if (row.isComment() || meansMissing(cell)) continue;
            const bool value = isValue(cell);
            ++(value ? values : others);
            if (value) sample = cell;
        }
        if (2 * values > valueRows && values >= others / 2) dense.push_back(index);
        // One that holds nothing yet, or only its title, may begin later.
        if (values < others / 2 && others > mostTextAboveData) continue;
        columns.push_back({.index = index,
                           .kind = parseClock(sample) ? CellKind::Clock : CellKind::Number,
                           .title = {},
                           .unit = {},
                           .suffix = std::string(unitAfterNumber(sample))});
    }
    return columns;
}

/// The first of two successive rows that are values throughout.
std::size_t findData(std::span<const Row> rows, std::span<const std::size_t> dense)
{
    const auto isData = [dense](const Row& row) {
        return std::ranges::all_of(dense, [&row](std::size_t index) { return isValue(row.cell(index)); });
    };
    const auto pair =
        std::ranges::adjacent_find(rows, [&](const Row& a, const Row& b) { return isData(a) && isData(b); });
    return static_cast<std::size_t>((pair == rows.end() ? std::ranges::find_if(rows, isData) : pair) - rows.begin());
}

/// Between blanks, "time (s)" is one title; and so is "cuff pressure", where wider gaps part the titles.
std::vector<std::string> titlesOf(const Row& row, char separator)
{
    const auto blanksBetween = [](std::string_view a, std::string_view b) { return b.begin() - a.end(); };
    const bool aligned = std::ranges::adjacent_find(
                             row.cells, [&](auto a, auto b) { return blanksBetween(a, b) > 1; }) != row.cells.end();
    std::vector<std::string> titles;
    std::string_view previous = row.cells.front();
    for (auto cell : row.cells) {
        if (titles.empty() && cell.starts_with('#')) {
            cell = trimmed(cell.substr(1));
            if (cell.empty() && separator == blankSeparated) continue;
        }
        const bool goesOn = (aligned && blanksBetween(std::exchange(previous, cell), cell) == 1) ||
                            cell.starts_with('(') || cell.starts_with('[');
        if (separator == blankSeparated && !titles.empty() && goesOn)
            titles.back() += " " + textOf(cell);
        else
            titles.push_back(textOf(cell));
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

/// Like "NaN,NaN". Dashes alone may be a row of units.
bool isGap(const Row& row)
{
    return std::ranges::all_of(row.cells, meansMissing) &&
           std::ranges::any_of(row.cells, [](std::string_view cell) { return lowerCase(cell).contains('a'); });
}

/// The rows above the data that could name `width` columns. Comments count only if there are no others.
std::vector<Row> headingRows(std::span<const Row> above, std::size_t width)
{
    std::vector<Row> rows;
    for (const Row& row : above)
        if (row.cells.size() >= width && !holdsValue(row) && !isGap(row)) rows.push_back(row);
    if (!std::ranges::all_of(rows, &Row::isComment)) std::erase_if(rows, std::mem_fn(&Row::isComment));
    return rows;
}

/// Skin conductance, unless the column is time that someone has spelled "uS".
bool namesSiemens(std::string_view title, std::string_view below)
{
    const auto words = split(title, " _()[]");
    return !isTimeTitle(title) &&
           (usualSpelling(below) == "µS" || (!words.empty() && usualSpelling(words.back()) == "µS"));
}

void nameColumns(TableLayout& layout, std::span<const Row> headings)
{
    const bool withUnits = headings.size() > 1 && isUnitsRow(headings.back());
    // The last row, or the one before it if only that names the time.
    std::size_t header = headings.size() - (withUnits ? 2 : 1);
    const auto namesTime = [&headings](std::size_t row) {
        return std::ranges::any_of(headings[row].cells, isTimeTitle);
    };
    if (header > 0 && !namesTime(header) && namesTime(header - 1) &&
        headings[header - 1].line + 1 == headings[header].line)
        --header;
    const auto titles = titlesOf(headings[header], layout.separator);
    for (Column& column : layout.columns) {
        if (column.index < titles.size()) column.title = titles[column.index];
        const auto below = withUnits ? headings.back().cell(column.index) : "";
        const auto unit = findUnit(below);
        column.unit = unit ? unit->symbol : unitInTitle(column.title);
        if (column.unit.empty() && !meansMissing(below)) column.unit = usualSpelling(below);
        if (column.unit == "µs" && namesSiemens(column.title, below)) column.unit = "µS";
    }
    layout.firstDataLine = headings.back().line + 1;
}

DecimalMark decimalMarkOf(std::span<const Row> rows, char separator)
{
    std::vector<std::string_view> cells;
    for (const Row& row : rows)
        for (const auto cell : row.cells)
            cells.push_back(cell.substr(0, cell.size() - unitAfterNumber(cell).size()));
    const bool anyComma = std::ranges::any_of(cells, [](std::string_view cell) { return cell.contains(','); });
    return separator == ',' && !anyComma ? DecimalMark::Point : findDecimalMark(cells);
}

/// Milliseconds that go "5,000", "5,004" are grouped in thousands, whatever the other columns say. That holds for a
/// clock, and not for the times of beats.
std::optional<DecimalMark> decimalMarkIn(const Column& column, std::span<const Row> rows)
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

Result<TableLayout> findLayout(std::string_view text)
{
    TableLayout layout;
    layout.separator = findSeparator(text);
    const auto rows = firstRows(text, layout.separator, rowsToFindLayout);

    std::vector<std::size_t> dense;
    if (!rows.empty()) layout.columns = valueColumns(rows, dense);
    const std::size_t data = findData(rows, dense);
    if (dense.empty() || data == rows.size())
        return fail(ErrorKind::Format, Message::tr("The file holds no rows of numbers. It is not a recording, or it "
                                                   "is cut off in or after its header."));
    if (layout.columns.back().index >= mostTableColumns)
        return fail(ErrorKind::Format, Message::tr("The table has more than %1 columns. It needs one row for each "
                                                   "sample and one column for each channel.")
                                           .arg(mostTableColumns));

    const auto headings = headingRows(std::span(rows).first(data), dense.back() + 1);
    if (!headings.empty()) {
        nameColumns(layout, headings);
    } else if (data > 0 && rows[data - 1].cells.size() > 1 && !rows[data - 1].isComment() && layout.separator == ',') {
        return fail(ErrorKind::Format,
                    Message::tr("Line %1 names %2 columns, but the rows below have %3. If the numbers have decimal "
                                "commas, save the table with semicolons or tabs.")
                        .arg(rows[data - 1].line)
                        .arg(rows[data - 1].cells.size())
                        .arg(dense.back() + 1));
    } else {
        layout.firstDataLine = rows[data].line;
    }
    const DecimalMark mark = decimalMarkOf(std::span(rows).subspan(data), layout.separator);
    for (Column& column : layout.columns) {
        if (const auto unit = findUnit(trimmed(column.suffix))) column.unit = unit->symbol;
        column.decimalMark = decimalMarkIn(column, std::span(rows).subspan(data)).value_or(mark);
    }
    return layout;
}

} // namespace sphygma::formats
