#pragma once

#include "core/base/error.h"
#include "core/formats/text/cells.h"

#include <vector>

namespace sphygma::formats {

enum class CellKind : std::uint8_t { Number, Clock };

/// Describes one column of numbers or times of day in a text table.
struct Column {
    std::size_t index = 0;
    CellKind kind = CellKind::Number;
    /// The title is empty if the table has no header.
    std::string title;
    std::string unit;
    /// The unit text that follows each number in the cells, if any.
    std::string suffix;
    DecimalMark decimalMark = DecimalMark::Point;
};

/// The detected layout of a table of samples. Text columns are not listed.
struct TableLayout {
    char separator = ',';
    std::size_t firstDataLine = 1;
    std::vector<Column> columns;
};

/// Detects the layout from the first rows, skipping any titles and notes above the header row.
Result<TableLayout> detectTableLayout(std::string_view text);

} // namespace sphygma::formats
