#include "core/beats/artifacts.h"

#include "core/signal/series.h"

#include <algorithm>
#include <array>

namespace sphygma::beats {
namespace {

/// A run of samples that are all equal, or all missing.
struct ConstantRun {
    std::size_t first;
    std::size_t end;
    float value;
};

/// Finds the constant runs of at least `minSamples`, so only one sample in `minSamples` needs to be probed. A run of
/// valid samples is skipped unless it lasts for `ahead` samples after its first probe.
std::vector<ConstantRun> findConstantRuns(const Channel& channel, std::size_t minSamples, std::size_t ahead)
{
    std::vector<ConstantRun> runs;
    const std::size_t size = channel.size();
    for (std::size_t probe = 0, end = 0; probe < size;) {
        const auto block = channel.read(probe, std::min(size - probe, 4096 + ahead));
        std::size_t i = 0;
        const std::size_t probed = std::min<std::size_t>(block.size(), 4096);
        while (i < probed && !std::isnan(block[i]) && (i + ahead >= block.size() || block[i + ahead] != block[i]))
            i += minSamples;
        probe += i;
        if (i >= probed) continue;

        const float value = block[i];
        const auto same = [&channel, value](std::size_t index) {
            const float other = channel.at(index);
            return other == value || (std::isnan(value) && std::isnan(other));
        };
        std::size_t first = probe;
        while (first > end && same(first - 1))
            --first;
        for (end = probe + 1; end < size && same(end);)
            ++end;
        if (end - first >= minSamples) runs.push_back({first, end, value});
        probe = std::max(probe + minSamples, end);
    }
    return runs;
}

} // namespace

ArtifactSegments::ArtifactSegments(std::span<const Segment> segments)
{
    // A sweep over the sorted start and end points counts the open segments of each kind.
    struct Edge {
        Seconds at;
        Artifact artifact;
        int change;
    };
    std::vector<Edge> edges;
    edges.reserve(2 * segments.size());
    for (const Segment& segment : segments)
        if (segment.to > segment.from)
            edges.insert(edges.end(), {{segment.from, segment.flaw, 1}, {segment.to, segment.flaw, -1}});
    std::ranges::sort(edges, {}, &Edge::at);

    std::array<int, namesOf(Artifact{}).size()> open{};
    for (std::size_t i = 0; i + 1 < edges.size(); ++i) {
        open.at(static_cast<std::size_t>(edges[i].artifact)) += edges[i].change;
        const auto worst = std::ranges::find_if(open.rbegin(), open.rend(), [](int count) { return count > 0; });
        if (worst == open.rend() || edges[i + 1].at == edges[i].at) continue;
        const auto artifact = static_cast<Artifact>(open.rend() - worst - 1);
        if (m_segments.empty() || m_segments.back().flaw != artifact || m_segments.back().to < edges[i].at)
            m_segments.push_back({edges[i].at, 0, artifact});
        m_segments.back().to = edges[i + 1].at;
    }
}

std::optional<Artifact> ArtifactSegments::worstArtifactIn(Seconds from, Seconds to) const
{
    std::optional<Artifact> worst;
    for (auto next = std::ranges::lower_bound(m_segments, from, {}, &Segment::to);
         next != m_segments.end() && next->from <= to; ++next)
        worst = std::max(worst.value_or(next->flaw), next->flaw);
    return worst;
}

bool ArtifactSegments::hidesBeatAt(Seconds time) const
{
    const auto artifact = worstArtifactIn(time, time);
    return artifact && hidesBeats(*artifact);
}

Seconds ArtifactSegments::totalDuration(Artifact minSeverity) const
{
    Seconds length = 0;
    for (const Segment& segment : m_segments)
        if (segment.flaw >= minSeverity) length += segment.to - segment.from;
    return length;
}

std::vector<Segment> findSampleArtifacts(const Channel& channel)
{
    // A shorter gap is bridged. A longer one is widened by a margin, in which a beat would be incomplete.
    constexpr Seconds longGapSeconds = 0.02;
    constexpr Seconds marginSeconds = 0.06;
    // On a coarse ADC, the baseline between slow beats is constant too. A flat line must last longer than that.
    constexpr Seconds minFlatLineSeconds = 2;
    constexpr Seconds minClippingSeconds = 0.06;
    constexpr Seconds clippingMarginSeconds = 0.5;

    constexpr Fraction maxClippedFraction = 0.2;
    std::vector<Segment> segments;
    const auto add = [&](const ConstantRun& run, Seconds padding, Artifact artifact) {
        segments.push_back({std::max(0.0, toDouble(run.first) / channel.rate - padding),
                            std::min(channel.duration(), toDouble(run.end) / channel.rate + padding), artifact});
    };
    Seconds clipped = 0;
    std::optional<ChannelSummary> summary;
    const std::size_t shortestRun = std::max<std::size_t>(2, nearestIndex(longGapSeconds * channel.rate));
    // A run of valid samples matters only if it is long enough to be clipping.
    const std::size_t ahead = toDouble(2 * shortestRun) <= minClippingSeconds * channel.rate ? shortestRun : 0;
    for (const ConstantRun& run : findConstantRuns(channel, shortestRun, ahead)) {
        const Seconds length = toDouble(run.end - run.first) / channel.rate;
        if (std::isnan(run.value)) {
            if (length > longGapSeconds) add(run, marginSeconds, Artifact::Gap);
        } else if (length >= minFlatLineSeconds) {
            add(run, 2 * marginSeconds, Artifact::LeadOff);
        } else if (length >= minClippingSeconds) {
            if (!summary) summary = summarise(channel);
            if (run.value != summary->minimum && run.value != summary->maximum) continue;
            add(run, clippingMarginSeconds, Artifact::Clipping);
            clipped += length;
        }
    }
    // A level at which the signal stays for so much of the time is its baseline, and not clipping.
    if (clipped > maxClippedFraction * channel.duration())
        std::erase_if(segments, [](const Segment& segment) { return segment.flaw == Artifact::Clipping; });
    return segments;
}

} // namespace sphygma::beats
