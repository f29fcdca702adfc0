#pragma once

#include "core/base/error.h"
#include "core/formats/text/cells.h"

#include <vector>

namespace sphygma::formats {

enum class CellKind : std::uint8_t { Number, Clock };

struct Column {
    std::size_t index = 0;
    CellKind kind = CellKind::Number;
    /// Empty in a table without a header.
    std::string title;
    std::string unit;
    /// The unit as it is typed after each number, if it is.
    std::string suffix;
    DecimalMark decimalMark = DecimalMark::Point;
};

/// How a table of samples is laid out. Columns of text are not listed.
struct TableLayout {
    char separator = ',';
    std::size_t firstDataLine = 1;
    std::vector<Column> columns;
};

/// Judges by the first rows, passing over titles and notes above the header.
Result<TableLayout> findLayout(std::string_view text);

} // namespace sphygma::formats
