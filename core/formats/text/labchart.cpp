#include "core/formats/text/labchart.h"

#include "core/base/limits.h"
#include "core/base/text.h"
#include "core/formats/recording_parts.h"
#include "core/formats/text/sample_cell_parser.h"
#include "core/signal/series.h"
#include "core/signal/unit_names.h"

#include <algorithm>
#include <utility>

namespace sphygma::formats {
namespace {

/// The header lines above one block of a LabChart export.
struct LabChartBlockHeader {
    Seconds interval = 0;
    /// The block's start in days since 1900 (an Excel serial date), on the recorder's clock.
    std::optional<double> day;
    std::vector<std::string> titles;
    std::vector<std::string> units;
    std::vector<std::string> rangeUnits;
};

/// Splits "2.217 L/s" into "2.217" and "L/s".
std::pair<std::string_view, std::string_view> splitNumberAndUnit(std::string_view cell)
{
    cell = trimmed(cell);
    const auto end = std::min(cell.find_first_of(" \xC2"), cell.size());
    return {cell.substr(0, end), trimmed(cell.substr(end))};
}

/// LabChart writes no thousands separators, so any point or comma is the decimal separator.
std::optional<double> parseLabChartNumber(std::string_view text)
{
    return parseNumber(text, text.contains('.') ? DecimalMark::Point : DecimalMark::Comma);
}

void parseLabChartHeaderRow(const Row& row, LabChartBlockHeader& header)
{
    const std::string key = lowerCase(row.cell(0));
    std::vector<std::string> values;
    for (const auto cell : std::span(row.cells).subspan(1))
        values.push_back(cell == "*" ? "" : unescapeCell(cell));

    if (key == "interval=") {
        const auto [number, unitName] = splitNumberAndUnit(row.cell(1));
        const auto unit = findUnit(unitName.empty() ? "s" : unitName);
        header.interval =
            unit && unit->quantity == Quantity::Time ? parseLabChartNumber(number).value_or(0) * unit->size : 0;
    } else if (key == "exceldatetime=") {
        header.day = parseLabChartNumber(row.cell(1));
        if (header.day < 0 || header.day > 1e6) header.day.reset();
    } else if (key == "channeltitle=") {
        while (!values.empty() && values.back().empty())
            values.pop_back();
        header.titles = values;
    } else if (key == "unitname=") {
        header.units = values;
    } else if (key == "range=") {
        header.rangeUnits.clear();
        for (const std::string& range : values)
            header.rangeUnits.emplace_back(splitNumberAndUnit(range).second);
    }
}

std::vector<Channel> makeLabChartChannels(const LabChartBlockHeader& header)
{
    // The sampling interval is rounded in the file (0.000333333 s for 3 kHz), so a nearly integer rate is rounded too.
    const Hertz exact = 1 / header.interval;
    const Hertz rate = std::abs(std::round(exact) / exact - 1) < 1e-5 ? std::round(exact) : exact;
    const auto& units = header.units.empty() ? header.rangeUnits : header.units;
    std::vector<Channel> channels;
    channels.reserve(header.titles.size());
    for (std::size_t i = 0; i < header.titles.size(); ++i)
        channels.push_back({header.titles[i].empty() ? "column " + std::to_string(i + 1) : header.titles[i],
                            std::string(i < units.size() ? canonicalUnitSymbol(units[i]) : ""),
                            rate,
                            {}});
    return channels;
}

/// Builds a recording from the rows of a LabChart text export.
class LabChartReader {
public:
    LabChartReader(std::string_view text, char separator) : m_cells(text, separator) {}

    Result<void> addRow(const Row& row)
    {
        if (row.cell(0).ends_with('=')) {
            if (std::exchange(m_inBlock, false)) m_header.day.reset();
            parseLabChartHeaderRow(row, m_header);
            return {};
        }
        if (m_header.titles.empty() || row.isComment()) return {};
        if (!m_inBlock) {
            if (m_header.titles.size() > maxRecordingChannels) return std::unexpected(tooManyChannelsError());
            if (m_header.interval <= 0)
                return fail(
                    ErrorKind::Format,
                    Message::tr("The LabChart header above line %1 has no valid sampling interval.").arg(row.line));
            if (!isValidSamplingRate(1 / m_header.interval)) return std::unexpected(samplingRateOutOfRangeError());
            startBlock(row);
        }
        if (!m_cells.isTruncated(row, m_firstColumn + m_header.titles.size())) appendSamples(row);
        if (m_channelPartCost > maxChannelSegments) return std::unexpected(tooManySegmentsError());
        return {};
    }

    Result<Recording> finish()
    {
        m_recording.format = FileFormat::DelimitedText;
        m_cells.appendWarnings(m_recording.warnings);
        if (m_hasUndatedBlocks)
            m_recording.warnings.push_back(Message::tr("The blocks have no start times, so they were separated by gaps "
                                                       "of 1 s. Export them again with the date in the header."));
        const auto timeline = joinRecordingParts(std::move(m_parts), m_recording);
        if (!timeline) return std::unexpected(timeline.error());
        for (std::size_t i = 0; i < m_commentParts.size(); ++i)
            m_recording.annotations[i].at += timeline->segmentStart(m_commentParts[i]);
        return std::move(m_recording);
    }

private:
    Seconds partDuration() const { return m_parts.back().channels.front().duration(); }

    void startPart(Seconds start)
    {
        for (const Channel& channel :
             m_parts.emplace_back(RecordingPart{start, makeLabChartChannels(m_header)}).channels)
            m_channelPartCost += channelPartCost(channel.name, channel.unit);
    }

    /// The channels are the last columns before any comment. Date and time columns may precede them.
    void startBlock(const Row& row)
    {
        auto cells = static_cast<std::size_t>(
            std::ranges::find_if(row.cells, [](auto cell) { return cell.starts_with('#'); }) - row.cells.begin());
        while (cells > m_header.titles.size() + 1 && row.cell(cells - 1).empty())
            --cells;
        m_firstColumn = saturatingSub(cells, m_header.titles.size());
        const Seconds stamp = parseTimestamp(row);

        Seconds start = 0;
        if (m_parts.empty()) {
            m_firstDay = m_header.day;
        } else if (m_firstDay && m_header.day > m_lastDay) {
            start = (*m_header.day - *m_firstDay) * 86'400;
        } else {
            // The time column may continue across blocks.
            const Seconds pause = stamp - m_partTimestamp - partDuration();
            const bool continues = pause > -m_header.interval / 2;
            m_hasUndatedBlocks = m_hasUndatedBlocks || !continues;
            start = m_parts.back().start + partDuration() + (continues ? pause : 1);
        }
        m_lastDay = m_header.day;
        startPart(start);
        m_partTimestamp = stamp;
        m_inBlock = true;
        m_timestampsMatch = false;
    }

    Seconds parseTimestamp(const Row& row) const
    {
        const auto stamp =
            m_firstColumn > 0 ? parseNumber(row.cell(m_firstColumn - 1), m_cells.decimalMark()) : std::nullopt;
        return stamp && std::abs(*stamp) < 1e11 ? *stamp : missing;
    }

    /// Starts a new part where the timestamps show that rows are missing. Timestamps have only about six digits, so
    /// they are trusted only if the previous one matched the sample count.
    void splitAtTimestampGap(const Row& row)
    {
        const Seconds stamp = parseTimestamp(row);
        const Seconds delay = stamp - m_partTimestamp - partDuration();
        const Seconds tolerance = 0.5 * m_header.interval + 1e-5 * std::abs(stamp);
        const bool trusted = std::exchange(m_timestampsMatch, partDuration() > 0 && std::abs(delay) < tolerance);
        if (const bool isGap = trusted && delay > tolerance; !isGap) return;
        startPart(m_parts.back().start + stamp - m_partTimestamp);
        m_partTimestamp = stamp;
    }

    void appendSamples(const Row& row)
    {
        if (2 * row.cells.size() < m_header.titles.size()) return;
        splitAtTimestampGap(row);
        std::vector<Channel>& channels = m_parts.back().channels;
        // A comment "#* text" applies to all channels, and "#2 text" to the second.
        for (std::size_t i = m_firstColumn + channels.size(); i < row.cells.size(); ++i) {
            if (!row.cells[i].starts_with('#')) continue;
            m_recording.annotations.push_back(
                {partDuration(), 0, unescapeCell(splitNumberAndUnit(row.cells[i]).second)});
            m_commentParts.push_back(m_parts.size() - 1);
        }
        for (std::size_t i = 0; i < channels.size(); ++i)
            channels[i].samples.push_back(m_cells.parseSample(row.cell(m_firstColumn + i), channels[i].name));
    }

    SampleCellParser m_cells;
    LabChartBlockHeader m_header;
    Recording m_recording;
    std::vector<RecordingPart> m_parts;
    /// The index of each comment's part. Until the parts are joined, a comment's time is relative to the start of its
    /// part.
    std::vector<std::size_t> m_commentParts;
    std::optional<double> m_firstDay;
    std::optional<double> m_lastDay;
    std::size_t m_channelPartCost = 0;
    std::size_t m_firstColumn = 0;
    Seconds m_partTimestamp = 0;
    bool m_inBlock = false;
    bool m_timestampsMatch = false;
    bool m_hasUndatedBlocks = false;
};

} // namespace

std::optional<Result<Recording>> parseLabChart(std::string_view text)
{
    constexpr std::size_t maxSearchBytes = 2000;
    const std::string start = lowerCase(text.substr(0, maxSearchBytes));
    const auto key = start.find("interval=");
    if (key == std::string::npos || !start.contains("channeltitle=")) return std::nullopt;

    const auto after = start.find_first_of("\t;,|\n", key);
    const char separator = after == std::string::npos || start[after] == '\n' ? '\t' : start[after];
    LabChartReader chart(text, separator);
    RowReader reader(text, separator);
    while (const Row* row = reader.next())
        if (const auto added = chart.addRow(*row); !added) return std::unexpected(added.error());
    return chart.finish();
}

} // namespace sphygma::formats
