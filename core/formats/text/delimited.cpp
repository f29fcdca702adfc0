#include "core/formats/text/delimited.h"

#include "core/base/limits.h"
#include "core/base/text.h"
#include "core/formats/text/cells.h"

#include <algorithm>

namespace sphygma::formats {
namespace {

constexpr std::size_t rowsToFindSeparator = 400;
/// More than any reader takes, with room for times and comments beside the channels.
constexpr std::size_t mostCellsKept = mostRecordingChannels + 64;
/// Enough for the first 500 rows of the widest table.
constexpr std::size_t mostBytesInFirstRows = std::size_t{16} << 20U;

bool holdsFigures(const Row& row)
{
    return !row.isComment() && std::ranges::any_of(row.cells, [](std::string_view cell) {
        return cell.find_first_of("0123456789") != std::string_view::npos;
    });
}

template <typename Test>
bool trueOfMostRows(std::string_view text, char separator, Test test)
{
    std::ptrdiff_t lead = 0;
    for (const Row& row : firstRows(text, separator, rowsToFindSeparator))
        if (holdsFigures(row)) lead += test(row) ? 1 : -1;
    return lead > 0;
}

bool isDivided(const Row& row)
{
    return row.cells.size() > 1;
}

bool isAllNumbers(const Row& row)
{
    return std::ranges::all_of(row.cells, [](std::string_view cell) { return parseNumber(cell) || parseClock(cell); });
}

/// "12,5" under a title with no comma is one number, not two.
bool isOneColumnWithDecimalCommas(std::string_view text)
{
    const auto rows = firstRows(text, ',', rowsToFindSeparator);
    const auto data = std::ranges::find_if(rows, isAllNumbers);
    return data != rows.begin() && std::none_of(rows.begin(), data, isDivided) &&
           trueOfMostRows(text, notSeparated, isAllNumbers);
}

} // namespace

bool Row::isComment() const
{
    // A spreadsheet's error, like #DIV/0!, is a cell without a value.
    const std::string_view first = cell(0);
    if (!first.starts_with('#')) return first.starts_with("```");
    const bool capitals = first.find_first_not_of("#ABCDEFGHIJKLMNOPQRSTUVWXYZ/0!?") == std::string_view::npos;
    return !capitals || (first != "#N/A" && first != "#NV" && !first.ends_with('!') && !first.ends_with('?'));
}

RowReader::RowReader(std::string_view text, char separator, InQuotes inQuotes)
    : m_rest(text), m_separator(separator), m_inQuotes(inQuotes)
{}

const Row* RowReader::next()
{
    while (!m_rest.empty()) {
        readRow();
        if (!std::ranges::all_of(m_row.cells, &std::string_view::empty)) return &m_row;
    }
    return nullptr;
}

void RowReader::readRow()
{
    m_row.line = m_line;
    m_row.cells.clear();
    while (true) {
        m_row.cells.push_back(readCell());
        skipBlanks();
        if (m_row.cells.size() == mostCellsKept) m_rest.remove_prefix(std::min(m_rest.find('\n'), m_rest.size()));
        if (m_rest.empty() || m_rest.starts_with('\n')) break;
        if (m_separator != blankSeparated) m_rest.remove_prefix(1);
    }
    if (!m_rest.empty()) m_rest.remove_prefix(1);
    ++m_line;
}

std::string_view RowReader::readCell()
{
    skipBlanks();
    if (const auto close = closingQuote(); close != std::string_view::npos) {
        const auto cell = m_rest.substr(1, close - 1);
        m_line += static_cast<std::size_t>(std::ranges::count(cell, '\n'));
        m_rest.remove_prefix(close + 1);
        return m_inQuotes == InQuotes::Kept ? cell : trimmed(cell);
    }
    const auto* end = std::ranges::find_if(m_rest, [this](char c) {
        return c == m_separator || c == '\n' || (c == '\t' && m_separator == blankSeparated);
    });
    const std::string_view cell(m_rest.begin(), end);
    m_rest.remove_prefix(cell.size());
    return trimmed(cell);
}

/// A quote that is not closed where a cell ends is an ordinary character, as in a title.
std::size_t RowReader::closingQuote() const
{
    constexpr auto none = std::string_view::npos;
    if (!m_rest.starts_with('"')) return none;
    auto close = m_rest.find('"', 1);
    while (close != none && m_rest.substr(close + 1).starts_with('"'))
        close = m_rest.find('"', close + 2);
    if (close == none || m_separator == blankSeparated) return close;
    const auto after = m_rest.find_first_not_of(' ', close + 1);
    return after == none || m_rest[after] == m_separator || m_rest[after] == '\n' ? close : none;
}

void RowReader::skipBlanks()
{
    while (m_rest.starts_with(' ') || (m_rest.starts_with('\t') && m_separator != '\t'))
        m_rest.remove_prefix(1);
}

std::vector<Row> firstRows(std::string_view text, char separator, std::size_t most)
{
    std::vector<Row> rows;
    RowReader reader(text, separator);
    std::size_t bytes = 0;
    for (const Row* row = reader.next(); row != nullptr && rows.size() < most && bytes < mostBytesInFirstRows;
         row = reader.next()) {
        rows.push_back(*row);
        bytes += static_cast<std::size_t>(row->cells.back().end() - row->cells.front().begin());
    }
    return rows;
}

char findSeparator(std::string_view text)
{
    // The comma comes late because it may be a decimal mark between the others.
    for (const char separator : {'\t', ';', '|'})
        if (trueOfMostRows(text, separator, isDivided)) return separator;

    const bool byBlanks = trueOfMostRows(text, blankSeparated, isDivided);
    if (!trueOfMostRows(text, ',', isDivided)) return byBlanks ? blankSeparated : notSeparated;
    if (byBlanks && trueOfMostRows(text, blankSeparated, isAllNumbers) && !trueOfMostRows(text, ',', isAllNumbers))
        return blankSeparated;
    return isOneColumnWithDecimalCommas(text) ? notSeparated : ',';
}

std::string textOf(std::string_view cell)
{
    std::string text;
    for (std::size_t i = 0; i < cell.size(); ++i) {
        text += cell[i];
        if (cell.substr(i).starts_with("\"\"")) ++i;
    }
    return text;
}

} // namespace sphygma::formats
