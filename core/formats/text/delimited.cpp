#include "core/formats/text/delimited.h"

#include "core/base/limits.h"
#include "core/base/text.h"
#include "core/formats/text/cells.h"

#include <algorithm>

namespace sphygma::formats {
namespace {

constexpr std::size_t separatorProbeRows = 400;
/// This is more than any reader accepts, with room for time and comment columns beside the channels.
constexpr std::size_t maxCellsPerRow = maxRecordingChannels + 64;
/// This is enough for the first 500 rows of the widest supported table.
constexpr std::size_t maxFirstRowsBytes = std::size_t{16} << 20U;

bool rowHasDigits(const Row& row)
{
    return !row.isComment() && std::ranges::any_of(row.cells, [](std::string_view cell) {
        return cell.find_first_of("0123456789") != std::string_view::npos;
    });
}

template <typename Test>
bool isTrueForMostRows(std::string_view text, char separator, Test test)
{
    std::ptrdiff_t votes = 0;
    for (const Row& row : readFirstRows(text, separator, separatorProbeRows))
        if (rowHasDigits(row)) votes += test(row) ? 1 : -1;
    return votes > 0;
}

bool hasMultipleCells(const Row& row)
{
    return row.cells.size() > 1;
}

bool isAllNumbers(const Row& row)
{
    return std::ranges::all_of(row.cells,
                               [](std::string_view cell) { return parseNumber(cell) || parseClockTime(cell); });
}

/// Under a header without a comma, "12,5" is one number rather than two.
bool isOneColumnWithDecimalCommas(std::string_view text)
{
    const auto rows = readFirstRows(text, ',', separatorProbeRows);
    const auto data = std::ranges::find_if(rows, isAllNumbers);
    return data != rows.begin() && std::none_of(rows.begin(), data, hasMultipleCells) &&
           isTrueForMostRows(text, noSeparator, isAllNumbers);
}

} // namespace

bool Row::isComment() const
{
    // A spreadsheet error such as #DIV/0! is a cell without a value, not a comment.
    const std::string_view first = cell(0);
    if (!first.starts_with('#')) return first.starts_with("```");
    const bool capitals = first.find_first_not_of("#ABCDEFGHIJKLMNOPQRSTUVWXYZ/0!?") == std::string_view::npos;
    return !capitals || (first != "#N/A" && first != "#NV" && !first.ends_with('!') && !first.ends_with('?'));
}

RowReader::RowReader(std::string_view text, char separator, QuotedWhitespace quotedWhitespace)
    : m_rest(text), m_separator(separator), m_quotedWhitespace(quotedWhitespace)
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
        skipWhitespace();
        if (m_row.cells.size() == maxCellsPerRow) m_rest.remove_prefix(std::min(m_rest.find('\n'), m_rest.size()));
        if (m_rest.empty() || m_rest.starts_with('\n')) break;
        if (m_separator != whitespaceSeparator) m_rest.remove_prefix(1);
    }
    if (!m_rest.empty()) m_rest.remove_prefix(1);
    ++m_line;
}

std::string_view RowReader::readCell()
{
    skipWhitespace();
    if (const auto close = findClosingQuote(); close != std::string_view::npos) {
        const auto cell = m_rest.substr(1, close - 1);
        m_line += static_cast<std::size_t>(std::ranges::count(cell, '\n'));
        m_rest.remove_prefix(close + 1);
        return m_quotedWhitespace == QuotedWhitespace::Preserve ? cell : trimmed(cell);
    }
    const auto* end = std::ranges::find_if(m_rest, [this](char c) {
        return c == m_separator || c == '\n' || (c == '\t' && m_separator == whitespaceSeparator);
    });
    const std::string_view cell(m_rest.begin(), end);
    m_rest.remove_prefix(cell.size());
    return trimmed(cell);
}

/// Returns `npos` unless the quote is closed at the end of a cell. Any other quote is an ordinary character, as in a
/// title.
std::size_t RowReader::findClosingQuote() const
{
    constexpr auto none = std::string_view::npos;
    if (!m_rest.starts_with('"')) return none;
    auto close = m_rest.find('"', 1);
    while (close != none && m_rest.substr(close + 1).starts_with('"'))
        close = m_rest.find('"', close + 2);
    if (close == none || m_separator == whitespaceSeparator) return close;
    const auto after = m_rest.find_first_not_of(' ', close + 1);
    return after == none || m_rest[after] == m_separator || m_rest[after] == '\n' ? close : none;
}

void RowReader::skipWhitespace()
{
    while (m_rest.starts_with(' ') || (m_rest.starts_with('\t') && m_separator != '\t'))
        m_rest.remove_prefix(1);
}

std::vector<Row> readFirstRows(std::string_view text, char separator, std::size_t maxRows)
{
    std::vector<Row> rows;
    RowReader reader(text, separator);
    std::size_t bytes = 0;
    for (const Row* row = reader.next(); row != nullptr && rows.size() < maxRows && bytes < maxFirstRowsBytes;
         row = reader.next()) {
        rows.push_back(*row);
        bytes += static_cast<std::size_t>(row->cells.back().end() - row->cells.front().begin());
    }
    return rows;
}

char detectSeparator(std::string_view text)
{
    // The comma is tried last, because it may be a decimal separator in a table that uses one of the others.
    for (const char separator : {'\t', ';', '|'})
        if (isTrueForMostRows(text, separator, hasMultipleCells)) return separator;

    const bool byWhitespace = isTrueForMostRows(text, whitespaceSeparator, hasMultipleCells);
    if (!isTrueForMostRows(text, ',', hasMultipleCells)) return byWhitespace ? whitespaceSeparator : noSeparator;
    if (byWhitespace && isTrueForMostRows(text, whitespaceSeparator, isAllNumbers) &&
        !isTrueForMostRows(text, ',', isAllNumbers))
        return whitespaceSeparator;
    return isOneColumnWithDecimalCommas(text) ? noSeparator : ',';
}

std::string unescapeCell(std::string_view cell)
{
    std::string text;
    for (std::size_t i = 0; i < cell.size(); ++i) {
        text += cell[i];
        if (cell.substr(i).starts_with("\"\"")) ++i;
    }
    return text;
}

} // namespace sphygma::formats
