#include "core/formats/wfdb/wfdb_segments.h"

#include "core/base/limits.h"
#include "core/base/paths.h"
#include "core/formats/pieces.h"
#include "core/formats/text/cells.h"
#include "core/formats/wfdb/wfdb_signals.h"
#include "core/signal/series.h"

#include <algorithm>
#include <map>
#include <set>

namespace sphygma::formats {
namespace {

class SegmentReader {
public:
    SegmentReader(std::filesystem::path folder, const WfdbHeader& record)
        : m_folder(std::move(folder)), m_variable(record.segments.front().frames == 0)
    {
        if (!m_variable) return;
        if (const auto layout = readSegmentHeader(m_folder, record.segments.front())) m_layout = layout->signals;
    }

    Result<std::vector<Channel>> read(const WfdbSegment& segment, Warnings& warnings)
    {
        auto header = readSegmentHeader(m_folder, segment);
        if (!header) return std::unexpected(header.error());
        if (header->samples < segment.frames && header->samples)
            warnings.push_back(Message::tr("Segment %1 is cut short: it holds %2 of %3 samples.")
                                   .arg(segment.name)
                                   .arg(*header->samples)
                                   .arg(segment.frames));
        header->samples = std::min(header->samples.value_or(segment.frames), segment.frames);
        if (!m_variable) nameByPlace(header->signals);
        std::erase_if(header->signals, [](const WfdbSignal& signal) { return signal.format == 0; });
        if (header->signals.empty()) return {};

        auto channels = readWfdbSignals(m_folder, *header, warnings);
        if (!channels) return channels;
        const bool isNew =
            m_files.insert((m_folder / pathFromUtf8(header->signals.front().file)).lexically_normal()).second;
        for (const Channel& channel : *channels)
            (isNew ? m_held : m_repeated) += real(channel.samples.size());
        return channels;
    }

    /// A segment may be listed again and again, which costs the header a line each time, and us all its samples.
    bool hasRepeatedTooMuch() const { return m_repeated > mostMissingBeside(m_held); }

    /// The signals of the layout that no piece has, without samples.
    Piece unusedSignals(std::span<const Piece> pieces, Hertz frameRate) const
    {
        std::set<std::string_view> used;
        for (const Piece& piece : pieces)
            for (const Channel& channel : piece.channels)
                used.insert(channel.name);
        Piece unused;
        for (const WfdbSignal& signal : m_layout)
            if (!used.contains(signal.name) && isSamplingRate(frameRate * real(signal.samplesPerFrame)))
                unused.channels.push_back({signal.name, signal.unit, frameRate * real(signal.samplesPerFrame), {}});
        return unused;
    }

    void sortAsLayout(std::vector<Channel>& channels) const
    {
        std::ranges::stable_sort(channels, {}, [this](const Channel& channel) {
            return std::ranges::find(m_layout, channel.name, &WfdbSignal::name) - m_layout.begin();
        });
    }

private:
    /// In a fixed layout a signal is known by its place, whatever later segments call it.
    void nameByPlace(std::vector<WfdbSignal>& signals)
    {
        if (m_layout.empty()) m_layout = signals;
        if (signals.size() != m_layout.size() ||
            std::ranges::is_permutation(signals, m_layout, {}, &WfdbSignal::name, &WfdbSignal::name))
            return;
        for (std::size_t i = 0; i < signals.size(); ++i)
            signals[i].name = m_layout[i].name;
    }

    std::filesystem::path m_folder;
    bool m_variable;
    std::vector<WfdbSignal> m_layout;
    std::set<std::filesystem::path> m_files;
    double m_held = 0;
    double m_repeated = 0;
};

/// By the headers alone, so that no samples are read for nothing.
bool hasTooManyPieces(const std::filesystem::path& folder, const WfdbHeader& record)
{
    std::map<std::string_view, std::size_t> piecesIn;
    std::size_t pieces = 0;
    for (const WfdbSegment& segment : record.segments) {
        if (segment.name == "~" || segment.frames == 0) continue;
        const auto [known, isNew] = piecesIn.try_emplace(segment.name, 0);
        const WfdbHeader header = isNew ? readSegmentHeader(folder, segment).value_or(WfdbHeader{}) : WfdbHeader{};
        for (const WfdbSignal& signal : header.signals)
            known->second += piecesFor(signal.name, signal.unit);
        pieces += known->second;
        if (pieces > mostChannelPieces) return true;
    }
    return false;
}

} // namespace

Result<WfdbHeader> readSegmentHeader(const std::filesystem::path& folder, const WfdbSegment& segment)
{
    auto header = readWfdbHeader(folder / pathFromUtf8(segment.name + ".hea"));
    if (header && !header->segments.empty())
        return fail(ErrorKind::Format, Message::tr("Segment %1 is itself made of segments.").arg(segment.name));
    return header;
}

Result<Timeline> readWfdbSegments(const std::filesystem::path& folder, const WfdbHeader& header, Recording& recording)
{
    if (hasTooManyPieces(folder, header)) return std::unexpected(tooManyPieces());
    Warnings& warnings = recording.warnings;
    if (header.segments.size() < header.claimedSegments)
        warnings.push_back(Message::tr("The header is cut short: it lists %1 of %2 segments.")
                               .arg(header.segments.size())
                               .arg(header.claimedSegments));

    SegmentReader reader(folder, header);
    std::vector<Piece> pieces;
    std::optional<Error> firstFault;
    double frames = 0;
    for (const WfdbSegment& segment : header.segments) {
        if (reader.hasRepeatedTooMuch()) {
            warnings.push_back(Message::tr("The header repeats its segments too often. Reading stopped at %1 s.")
                                   .arg(frames / header.rate, 1));
            break;
        }
        const Seconds start = frames / header.rate;
        frames += real(segment.frames);
        if (segment.frames == 0) continue;
        auto channels = segment.name == "~" ? std::vector<Channel>() : reader.read(segment, warnings);
        if (channels) {
            pieces.push_back({channels->empty() ? frames / header.rate : start, std::move(*channels)});
            continue;
        }
        warnings.push_back(Message::tr("Segment %1 was left out. %2").arg(segment.name).arg(channels.error().message));
        if (!firstFault) firstFault = channels.error();
    }
    if (firstFault && std::ranges::all_of(pieces, [](const Piece& piece) { return piece.channels.empty(); }))
        return std::unexpected(*firstFault);

    pieces.insert(pieces.begin(), reader.unusedSignals(pieces, header.rate));
    auto timeline = joinPieces(std::move(pieces), recording);
    reader.sortAsLayout(recording.channels);
    return timeline;
}

} // namespace sphygma::formats
