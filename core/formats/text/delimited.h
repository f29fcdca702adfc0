#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace sphygma::formats {

/// Stands for "any run of blanks" and for "no separator: one column".
inline constexpr char blankSeparated = ' ';
inline constexpr char notSeparated = '\n';

/// What becomes of blanks and line ends between quotes.
enum class InQuotes : std::uint8_t { Tidied, Kept };

/// A row's cells are trimmed and without their outer quotes. They point into the text.
struct Row {
    std::size_t line = 0;
    std::vector<std::string_view> cells;

    /// Empty beyond the row's end.
    std::string_view cell(std::size_t column) const { return column < cells.size() ? cells[column] : ""; }
    bool isComment() const;
};

/// Walks through delimited text, passing over rows in which every cell is empty.
class RowReader {
public:
    RowReader(std::string_view text, char separator, InQuotes inQuotes = InQuotes::Tidied);

    /// Null at the end. The row holds until the next call.
    const Row* next();

private:
    void readRow();
    std::string_view readCell();
    std::size_t closingQuote() const;
    void skipBlanks();

    std::string_view m_rest;
    char m_separator;
    InQuotes m_inQuotes;
    std::size_t m_line = 1;
    Row m_row;
};

std::vector<Row> firstRows(std::string_view text, char separator, std::size_t most);

/// Tab, semicolon, bar, comma or blanks, whichever divides most of the rows that hold figures.
char findSeparator(std::string_view text);

/// The cell with its doubled quotes made single.
std::string textOf(std::string_view cell);

} // namespace sphygma::formats
