#include "core/formats/text/labchart.h"

#include "core/base/limits.h"
#include "core/base/text.h"
#include "core/formats/pieces.h"
#include "core/formats/text/sample_cells.h"
#include "core/signal/series.h"
#include "core/signal/unit_names.h"

#include <algorithm>
#include <utility>

namespace sphygma::formats {
namespace {

/// What the lines above a block say.
struct BlockHeader {
    Seconds interval = 0;
    /// Days since 1900, on the recorder's clock.
    std::optional<double> day;
    std::vector<std::string> titles;
    std::vector<std::string> units;
    std::vector<std::string> rangeUnits;
};

/// "2.217 L/s" gives "2.217" and "L/s".
std::pair<std::string_view, std::string_view> numberAndUnit(std::string_view cell)
{
    cell = trimmed(cell);
    const auto end = std::min(cell.find_first_of(" \xC2"), cell.size());
    return {cell.substr(0, end), trimmed(cell.substr(end))};
}

/// LabChart groups no thousands.
std::optional<double> labChartNumber(std::string_view text)
{
    return parseNumber(text, text.contains('.') ? DecimalMark::Point : DecimalMark::Comma);
}

void takeHeaderRow(const Row& row, BlockHeader& header)
{
    const std::string key = lowerCase(row.cell(0));
    std::vector<std::string> values;
    for (const auto cell : std::span(row.cells).subspan(1))
        values.push_back(cell == "*" ? "" : textOf(cell));

    if (key == "interval=") {
        const auto [number, unitName] = numberAndUnit(row.cell(1));
        const auto unit = findUnit(unitName.empty() ? "s" : unitName);
        header.interval =
            unit && unit->quantity == Quantity::Time ? labChartNumber(number).value_or(0) * unit->size : 0;
    } else if (key == "exceldatetime=") {
        header.day = labChartNumber(row.cell(1));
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
            header.rangeUnits.emplace_back(numberAndUnit(range).second);
    }
}

std::vector<Channel> blockChannelsOf(const BlockHeader& header)
{
    // The interval of 3 kHz is written as 0.000333333 s.
    const Hertz exact = 1 / header.interval;
    const Hertz rate = std::abs(std::round(exact) / exact - 1) < 1e-5 ? std::round(exact) : exact;
    const auto& units = header.units.empty() ? header.rangeUnits : header.units;
    std::vector<Channel> channels;
    channels.reserve(header.titles.size());
    for (std::size_t i = 0; i < header.titles.size(); ++i)
        channels.push_back({header.titles[i].empty() ? "column " + std::to_string(i + 1) : header.titles[i],
                            std::string(i < units.size() ? usualSpelling(units[i]) : ""),
                            rate,
                            {}});
    return channels;
}

class LabChartReader {
public:
    LabChartReader(std::string_view text, char separator) : m_cells(text, separator) {}

    Result<void> take(const Row& row)
    {
        if (row.cell(0).ends_with('=')) {
            if (std::exchange(m_inBlock, false)) m_header.day.reset();
            takeHeaderRow(row, m_header);
            return {};
        }
        if (m_header.titles.empty() || row.isComment()) return {};
        if (!m_inBlock) {
            if (m_header.titles.size() > mostRecordingChannels) return std::unexpected(tooManyChannels());
            if (m_header.interval <= 0)
                return fail(
                    ErrorKind::Format,
                    Message::tr("The LabChart header above line %1 gives no interval that can be used.").arg(row.line));
            if (!isSamplingRate(1 / m_header.interval)) return std::unexpected(rateOutOfRange());
            startBlock(row);
        }
        if (!m_cells.isCutOff(row, m_firstColumn + m_header.titles.size())) takeSamples(row);
        if (m_channelPieces > mostChannelPieces) return std::unexpected(tooManyPieces());
        return {};
    }

    Result<Recording> finish()
    {
        m_recording.format = FileFormat::DelimitedText;
        m_cells.report(m_recording.warnings);
        if (m_undated)
            m_recording.warnings.push_back(Message::tr("The blocks do not say when they began, so a gap of 1 s stands "
                                                       "between them. Export them with their header's date."));
        const auto timeline = joinPieces(std::move(m_pieces), m_recording);
        if (!timeline) return std::unexpected(timeline.error());
        for (std::size_t i = 0; i < m_commentPieces.size(); ++i)
            m_recording.annotations[i].at += timeline->startOf(m_commentPieces[i]);
        return std::move(m_recording);
    }

private:
    Seconds pieceDuration() const { return m_pieces.back().channels.front().duration(); }

    void startPiece(Seconds start)
    {
        for (const Channel& channel : m_pieces.emplace_back(Piece{start, blockChannelsOf(m_header)}).channels)
            m_channelPieces += piecesFor(channel.name, channel.unit);
    }

    /// The channels are the last columns before any comment. Date and time may stand in front.
    void startBlock(const Row& row)
    {
        auto cells = static_cast<std::size_t>(
            std::ranges::find_if(row.cells, [](auto cell) { return cell.starts_with('#'); }) - row.cells.begin());
        while (cells > m_header.titles.size() + 1 && row.cell(cells - 1).empty())
            --cells;
        m_firstColumn = backBy(cells, m_header.titles.size());
        const Seconds stamp = stampOf(row);

        Seconds start = 0;
        if (m_pieces.empty()) {
            m_firstDay = m_header.day;
        } else if (m_firstDay && m_header.day > m_lastDay) {
            start = (*m_header.day - *m_firstDay) * 86'400;
        } else {
            // The time column may run on through the blocks.
            const Seconds pause = stamp - m_pieceStamp - pieceDuration();
            const bool runsOn = pause > -m_header.interval / 2;
            m_undated = m_undated || !runsOn;
            start = m_pieces.back().start + pieceDuration() + (runsOn ? pause : 1);
        }
        m_lastDay = m_header.day;
        startPiece(start);
        m_pieceStamp = stamp;
        m_inBlock = true;
        m_stampsFit = false;
    }

    Seconds stampOf(const Row& row) const
    {
        const auto stamp =
            m_firstColumn > 0 ? parseNumber(row.cell(m_firstColumn - 1), m_cells.decimalMark()) : std::nullopt;
        return stamp && std::abs(*stamp) < 1e11 ? *stamp : missing;
    }

    /// Starts a piece where rows are missing. Stamps have about six digits, and are heeded once they have kept step.
    void followStamp(const Row& row)
    {
        const Seconds stamp = stampOf(row);
        const Seconds late = stamp - m_pieceStamp - pieceDuration();
        const Seconds slack = 0.5 * m_header.interval + 1e-5 * std::abs(stamp);
        const bool heeded = std::exchange(m_stampsFit, pieceDuration() > 0 && std::abs(late) < slack);
        if (const bool hole = heeded && late > slack; !hole) return;
        startPiece(m_pieces.back().start + stamp - m_pieceStamp);
        m_pieceStamp = stamp;
    }

    void takeSamples(const Row& row)
    {
        if (2 * row.cells.size() < m_header.titles.size()) return;
        followStamp(row);
        std::vector<Channel>& channels = m_pieces.back().channels;
        // "#* text" is on all channels, and "#2 text" on the second.
        for (std::size_t i = m_firstColumn + channels.size(); i < row.cells.size(); ++i) {
            if (!row.cells[i].starts_with('#')) continue;
            m_recording.annotations.push_back({pieceDuration(), 0, textOf(numberAndUnit(row.cells[i]).second)});
            m_commentPieces.push_back(m_pieces.size() - 1);
        }
        for (std::size_t i = 0; i < channels.size(); ++i)
            channels[i].samples.push_back(m_cells.sample(row.cell(m_firstColumn + i), channels[i].name));
    }

    SampleCells m_cells;
    BlockHeader m_header;
    Recording m_recording;
    std::vector<Piece> m_pieces;
    /// Until the pieces are joined, each comment's time counts from the start of its own.
    std::vector<std::size_t> m_commentPieces;
    std::optional<double> m_firstDay;
    std::optional<double> m_lastDay;
    std::size_t m_channelPieces = 0;
    std::size_t m_firstColumn = 0;
    Seconds m_pieceStamp = 0;
    bool m_inBlock = false;
    bool m_stampsFit = false;
    bool m_undated = false;
};

} // namespace

std::optional<Result<Recording>> parseLabChart(std::string_view text)
{
    constexpr std::size_t searched = 2000;
    const std::string start = lowerCase(text.substr(0, searched));
    const auto key = start.find("interval=");
    if (key == std::string::npos || !start.contains("channeltitle=")) return std::nullopt;

    const auto after = start.find_first_of("\t;,|\n", key);
    const char separator = after == std::string::npos || start[after] == '\n' ? '\t' : start[after];
    LabChartReader chart(text, separator);
    RowReader reader(text, separator);
    while (const Row* row = reader.next())
        if (const auto taken = chart.take(*row); !taken) return std::unexpected(taken.error());
    return chart.finish();
}

} // namespace sphygma::formats
