#include "core/formats/text/sample_cells.h"

#include "core/signal/series.h"

#include <algorithm>

namespace sphygma::formats {

SampleCells::SampleCells(std::string_view text, char separator) : m_openLine(text.substr(text.rfind('\n') + 1))
{
    constexpr std::size_t rowsToFindMark = 500;
    std::vector<std::string_view> cells;
    for (const Row& row : firstRows(text, separator, rowsToFindMark))
        cells.insert(cells.end(), row.cells.begin(), row.cells.end());
    if (std::ranges::any_of(cells, [](std::string_view cell) { return cell.contains(',') && parseNumber(cell); }))
        m_mark = findDecimalMark(cells);
}

float SampleCells::sample(std::string_view cell, const std::string& channel)
{
    const auto number = parseNumber(cell, m_mark);
    if (number && std::abs(*number) <= std::numeric_limits<float>::max()) return static_cast<float>(*number);
    if (!meansMissing(cell)) ++m_unreadable[channel];
    return static_cast<float>(missing);
}

bool SampleCells::isCutOff(const Row& row, std::size_t width)
{
    m_cutOff = row.cells.front().begin() >= m_openLine.begin() && row.cells.size() < width;
    return m_cutOff;
}

void SampleCells::report(Warnings& warnings) const
{
    for (const auto& [channel, count] : m_unreadable)
        warnings.push_back(Message::tr("Column \"%1\" has cells that are not numbers and count as missing: %2 in all.")
                               .arg(channel)
                               .arg(count));
    if (m_cutOff) warnings.push_back(Message::tr("The file is cut short within its last row, which was left out."));
}

} // namespace sphygma::formats
