#include "core/formats/wfdb/wfdb_segments.h"

#include "core/base/limits.h"
#include "core/base/paths.h"
#include "core/formats/recording_parts.h"
#include "core/formats/text/cells.h"
#include "core/formats/wfdb/wfdb_signals.h"
#include "core/signal/series.h"

#include <algorithm>
#include <map>
#include <set>

namespace sphygma::formats {
namespace {

/// Reads the segments of a multi-segment WFDB record, in either the fixed or the variable layout.
class WfdbSegmentReader {
public:
    WfdbSegmentReader(std::filesystem::path folder, const WfdbHeader& record)
        : m_folder(std::move(folder)), m_isVariableLayout(record.segments.front().frames == 0)
    {
        if (!m_isVariableLayout) return;
        if (const auto layout = readSegmentHeader(m_folder, record.segments.front())) m_layout = layout->signals;
    }

    Result<std::vector<Channel>> read(const WfdbSegment& segment, Warnings& warnings)
    {
        auto header = readSegmentHeader(m_folder, segment);
        if (!header) return std::unexpected(header.error());
        if (header->samples < segment.frames && header->samples)
            warnings.push_back(Message::tr("Segment %1 is truncated: it contains %2 of %3 samples.")
                                   .arg(segment.name)
                                   .arg(*header->samples)
                                   .arg(segment.frames));
        header->samples = std::min(header->samples.value_or(segment.frames), segment.frames);
        if (!m_isVariableLayout) renameByPosition(header->signals);
        std::erase_if(header->signals, [](const WfdbSignal& signal) { return signal.format == 0; });
        if (header->signals.empty()) return {};

        auto channels = readWfdbSignals(m_folder, *header, warnings);
        if (!channels) return channels;
        const bool isNew =
            m_files.insert((m_folder / pathFromUtf8(header->signals.front().file)).lexically_normal()).second;
        for (const Channel& channel : *channels)
            (isNew ? m_uniqueSamples : m_repeatedSamples) += toDouble(channel.samples.size());
        return channels;
    }

    /// A header can list the same segment many times. Each repetition is only one line in the file but a full copy of
    /// the samples in memory, so repetitions are limited.
    bool exceedsRepeatLimit() const { return m_repeatedSamples > maxMissingSamples(m_uniqueSamples); }

    /// Returns empty channels for the signals of the layout that occur in none of the parts.
    RecordingPart unusedSignals(std::span<const RecordingPart> parts, Hertz frameRate) const
    {
        std::set<std::string_view> used;
        for (const RecordingPart& part : parts)
            for (const Channel& channel : part.channels)
                used.insert(channel.name);
        RecordingPart unused;
        for (const WfdbSignal& signal : m_layout)
            if (!used.contains(signal.name) && isValidSamplingRate(frameRate * toDouble(signal.samplesPerFrame)))
                unused.channels.push_back({signal.name, signal.unit, frameRate * toDouble(signal.samplesPerFrame), {}});
        return unused;
    }

    void sortByLayout(std::vector<Channel>& channels) const
    {
        std::ranges::stable_sort(channels, {}, [this](const Channel& channel) {
            return std::ranges::find(m_layout, channel.name, &WfdbSignal::name) - m_layout.begin();
        });
    }

private:
    /// In a fixed layout, a signal is identified by its position, even if later segments give it another name.
    void renameByPosition(std::vector<WfdbSignal>& signals)
    {
        if (m_layout.empty()) m_layout = signals;
        if (signals.size() != m_layout.size() ||
            std::ranges::is_permutation(signals, m_layout, {}, &WfdbSignal::name, &WfdbSignal::name))
            return;
        for (std::size_t i = 0; i < signals.size(); ++i)
            signals[i].name = m_layout[i].name;
    }

    std::filesystem::path m_folder;
    bool m_isVariableLayout;
    std::vector<WfdbSignal> m_layout;
    std::set<std::filesystem::path> m_files;
    double m_uniqueSamples = 0;
    double m_repeatedSamples = 0;
};

/// Checks the limit from the headers alone, so that no samples are read from a record that will be rejected.
bool exceedsChannelPartLimit(const std::filesystem::path& folder, const WfdbHeader& record)
{
    std::map<std::string_view, std::size_t> costBySegment;
    std::size_t totalCost = 0;
    for (const WfdbSegment& segment : record.segments) {
        if (segment.name == "~" || segment.frames == 0) continue;
        const auto [known, isNew] = costBySegment.try_emplace(segment.name, 0);
        const WfdbHeader header = isNew ? readSegmentHeader(folder, segment).value_or(WfdbHeader{}) : WfdbHeader{};
        for (const WfdbSignal& signal : header.signals)
            known->second += channelPartCost(signal.name, signal.unit);
        totalCost += known->second;
        if (totalCost > maxChannelSegments) return true;
    }
    return false;
}

} // namespace

Result<WfdbHeader> readSegmentHeader(const std::filesystem::path& folder, const WfdbSegment& segment)
{
    auto header = readWfdbHeader(folder / pathFromUtf8(segment.name + ".hea"));
    if (header && !header->segments.empty())
        return fail(
            ErrorKind::Format,
            Message::tr("Segment %1 is itself a multi-segment record, which is not allowed.").arg(segment.name));
    return header;
}

Result<Timeline> readWfdbSegments(const std::filesystem::path& folder, const WfdbHeader& header, Recording& recording)
{
    if (exceedsChannelPartLimit(folder, header)) return std::unexpected(tooManySegmentsError());
    Warnings& warnings = recording.warnings;
    if (header.segments.size() < header.claimedSegments)
        warnings.push_back(Message::tr("The header is truncated: it lists %1 of %2 segments.")
                               .arg(header.segments.size())
                               .arg(header.claimedSegments));

    WfdbSegmentReader reader(folder, header);
    std::vector<RecordingPart> parts;
    std::optional<Error> firstError;
    double frames = 0;
    for (const WfdbSegment& segment : header.segments) {
        if (reader.exceedsRepeatLimit()) {
            warnings.push_back(Message::tr("The header repeats its segments too often. Reading stopped at %1 s.")
                                   .arg(frames / header.rate, 1));
            break;
        }
        const Seconds start = frames / header.rate;
        frames += toDouble(segment.frames);
        if (segment.frames == 0) continue;
        auto channels = segment.name == "~" ? std::vector<Channel>() : reader.read(segment, warnings);
        if (channels) {
            parts.push_back({channels->empty() ? frames / header.rate : start, std::move(*channels)});
            continue;
        }
        //: %1 is the segment's name, %2 a sentence that gives the reason.
        warnings.push_back(Message::tr("Segment %1 was skipped. %2").arg(segment.name).arg(channels.error().message));
        if (!firstError) firstError = channels.error();
    }
    if (firstError && std::ranges::all_of(parts, [](const RecordingPart& piece) { return piece.channels.empty(); }))
        return std::unexpected(*firstError);

    parts.insert(parts.begin(), reader.unusedSignals(parts, header.rate));
    auto timeline = joinRecordingParts(std::move(parts), recording);
    reader.sortByLayout(recording.channels);
    return timeline;
}

} // namespace sphygma::formats
