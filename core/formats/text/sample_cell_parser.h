#pragma once

#include "core/base/message.h"
#include "core/formats/text/cells.h"
#include "core/formats/text/delimited.h"

#include <map>

namespace sphygma::formats {

/// Converts the cells of a table with a known layout to samples, and counts the non-numeric cells for a warning.
class SampleCellParser {
public:
    /// Detects the decimal separator from the first rows of `text`.
    SampleCellParser(std::string_view text, char separator);

    DecimalMark decimalMark() const { return m_mark; }
    /// Returns NaN if the cell does not contain a number.
    float parseSample(std::string_view cell, const std::string& channel);
    /// Returns whether the text ends within this row, before the row has `width` cells.
    bool isTruncated(const Row& row, std::size_t width);
    void appendWarnings(Warnings& warnings) const;

    // These are the names that the first release used.
    [[deprecated("Use parseSample.")]] float sample(std::string_view cell, const std::string& channel)
    {
        return parseSample(cell, channel);
    }
    [[deprecated("Use isTruncated.")]] bool isCutOff(const Row& row, std::size_t width)
    {
        return isTruncated(row, width);
    }
    [[deprecated("Use appendWarnings.")]] void report(Warnings& warnings) const { appendWarnings(warnings); }

private:
    std::string_view m_unterminatedLine;
    DecimalMark m_mark = DecimalMark::Point;
    bool m_isTruncated = false;
    std::map<std::string, std::size_t> m_invalidCellCounts;
};

} // namespace sphygma::formats
