#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace sphygma::formats {

/// Special separator values: cells are separated by any run of spaces or tabs, or the table has only one column.
inline constexpr char whitespaceSeparator = ' ';
inline constexpr char noSeparator = '\n';

/// Selects whether whitespace and line endings inside quoted cells are normalised or preserved.
enum class QuotedWhitespace : std::uint8_t {
    Normalize = 0,
    Preserve = 1,
    Tidied [[deprecated("Use Normalize.")]] = Normalize,
    Kept [[deprecated("Use Preserve.")]] = Preserve,
};

/// One row of delimited text. Its cells are trimmed, have no outer quotes and are views into the source text.
struct Row {
    std::size_t line = 0;
    std::vector<std::string_view> cells;

    /// Returns an empty view if the row has no such column.
    std::string_view cell(std::size_t column) const { return column < cells.size() ? cells[column] : ""; }
    bool isComment() const;
};

/// Reads delimited text (CSV, TSV and similar) row by row, skipping rows in which every cell is empty.
class RowReader {
public:
    RowReader(std::string_view text, char separator, QuotedWhitespace quotedWhitespace = QuotedWhitespace::Normalize);

    /// Returns the next row, or null at the end. The row stays valid until the next call.
    const Row* next();

private:
    void readRow();
    std::string_view readCell();
    std::size_t findClosingQuote() const;
    void skipWhitespace();

    std::string_view m_rest;
    char m_separator;
    QuotedWhitespace m_quotedWhitespace;
    std::size_t m_line = 1;
    Row m_row;
};

std::vector<Row> readFirstRows(std::string_view text, char separator, std::size_t maxRows);

/// Detects the separator (tab, semicolon, vertical bar, comma or whitespace) that splits most of the rows that contain
/// digits.
char detectSeparator(std::string_view text);

/// Returns the cell's text with each doubled quote replaced by a single one.
std::string unescapeCell(std::string_view cell);

} // namespace sphygma::formats
