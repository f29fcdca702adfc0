#pragma once

#include "core/base/message.h"
#include "core/formats/text/cells.h"
#include "core/formats/text/delimited.h"

#include <map>

namespace sphygma::formats {

/// Turns the cells of a table whose layout is known into samples, and counts those that are no numbers.
class SampleCells {
public:
    /// The first rows of `text` tell the decimal mark.
    SampleCells(std::string_view text, char separator);

    DecimalMark decimalMark() const { return m_mark; }
    /// NaN if the cell holds none.
    float sample(std::string_view cell, const std::string& channel);
    /// Whether the text ends within this row, before it has `width` cells.
    bool isCutOff(const Row& row, std::size_t width);
    void report(Warnings& warnings) const;

private:
    std::string_view m_openLine;
    DecimalMark m_mark = DecimalMark::Point;
    bool m_cutOff = false;
    std::map<std::string, std::size_t> m_unreadable;
};

} // namespace sphygma::formats
