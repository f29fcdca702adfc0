#include "core/formats/text/sample_cell_parser.h"

#include "core/signal/series.h"

#include <algorithm>

namespace sphygma::formats {

SampleCellParser::SampleCellParser(std::string_view text, char separator)
    : m_unterminatedLine(text.substr(text.rfind('\n') + 1))
{
    constexpr std::size_t probeRows = 500;
    std::vector<std::string_view> cells;
    for (const Row& row : readFirstRows(text, separator, probeRows))
        cells.insert(cells.end(), row.cells.begin(), row.cells.end());
    if (std::ranges::any_of(cells, [](std::string_view cell) { return cell.contains(',') && parseNumber(cell); }))
        m_mark = detectDecimalMark(cells);
}

float SampleCellParser::parseSample(std::string_view cell, const std::string& channel)
{
    const auto number = parseNumber(cell, m_mark);
    if (number && std::abs(*number) <= std::numeric_limits<float>::max()) return static_cast<float>(*number);
    if (!isMissingValue(cell)) ++m_invalidCellCounts[channel];
    return static_cast<float>(missing);
}

bool SampleCellParser::isTruncated(const Row& row, std::size_t width)
{
    m_isTruncated = row.cells.front().begin() >= m_unterminatedLine.begin() && row.cells.size() < width;
    return m_isTruncated;
}

void SampleCellParser::appendWarnings(Warnings& warnings) const
{
    for (const auto& [channel, count] : m_invalidCellCounts)
        warnings.push_back(
            Message::tr("Column \"%1\" contains non-numeric cells, which were treated as missing (count: %2).")
                .arg(channel)
                .arg(count));
    if (m_isTruncated) warnings.push_back(Message::tr("The file is truncated in its last row, which was skipped."));
}

} // namespace sphygma::formats
