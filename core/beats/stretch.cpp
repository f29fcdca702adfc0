#include "core/beats/stretch.h"

#include "core/signal/series.h"

#include <algorithm>
#include <array>

namespace sphygma::beats {
namespace {

/// Samples that are all the same, or all missing.
struct LevelRun {
    std::size_t first;
    std::size_t end;
    float value;
};

/// Of `shortest` samples or more, and so only every so many are probed. A run of numbers that does not last for
/// `ahead` samples after its first probe is passed over.
std::vector<LevelRun> runsIn(const Channel& channel, std::size_t shortest, std::size_t ahead)
{
    std::vector<LevelRun> runs;
    const std::size_t size = channel.size();
    for (std::size_t probe = 0, end = 0; probe < size;) {
        const auto block = channel.read(probe, std::min(size - probe, 4096 + ahead));
        std::size_t i = 0;
        const std::size_t probed = std::min<std::size_t>(block.size(), 4096);
        while (i < probed && !std::isnan(block[i]) && (i + ahead >= block.size() || block[i + ahead] != block[i]))
            i += shortest;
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
        if (end - first >= shortest) runs.push_back({first, end, value});
        probe = std::max(probe + shortest, end);
    }
    return runs;
}

} // namespace

Stretches::Stretches(std::span<const Stretch> any)
{
    struct Edge {
        Seconds at;
        Flaw flaw;
        int change;
    };
    std::vector<Edge> edges;
    edges.reserve(2 * any.size());
    for (const Stretch& stretch : any)
        if (stretch.to > stretch.from)
            edges.insert(edges.end(), {{stretch.from, stretch.flaw, 1}, {stretch.to, stretch.flaw, -1}});
    std::ranges::sort(edges, {}, &Edge::at);

    std::array<int, namesOf(Flaw{}).size()> open{};
    for (std::size_t i = 0; i + 1 < edges.size(); ++i) {
        open.at(static_cast<std::size_t>(edges[i].flaw)) += edges[i].change;
        const auto worst = std::ranges::find_if(open.rbegin(), open.rend(), [](int count) { return count > 0; });
        if (worst == open.rend() || edges[i + 1].at == edges[i].at) continue;
        const auto flaw = static_cast<Flaw>(open.rend() - worst - 1);
        if (m_all.empty() || m_all.back().flaw != flaw || m_all.back().to < edges[i].at)
            m_all.push_back({edges[i].at, 0, flaw});
        m_all.back().to = edges[i + 1].at;
    }
}

std::optional<Flaw> Stretches::flawIn(Seconds from, Seconds to) const
{
    std::optional<Flaw> worst;
    for (auto next = std::ranges::lower_bound(m_all, from, {}, &Stretch::to); next != m_all.end() && next->from <= to;
         ++next)
        worst = std::max(worst.value_or(next->flaw), next->flaw);
    return worst;
}

bool Stretches::hideBeatAt(Seconds time) const
{
    const auto flaw = flawIn(time, time);
    return flaw && hidesBeats(*flaw);
}

Seconds Stretches::lengthFrom(Flaw mildest) const
{
    Seconds length = 0;
    for (const Stretch& stretch : m_all)
        if (stretch.flaw >= mildest) length += stretch.to - stretch.from;
    return length;
}

std::vector<Stretch> plainFlawsOf(const Channel& channel)
{
    // A shorter gap is bridged. A longer one takes a margin, in which a beat would be only half there.
    constexpr Seconds longGap = 0.02;
    constexpr Seconds margin = 0.06;
    // Longer than a slow heart rests on a coarse converter.
    constexpr Seconds longFlat = 2;
    constexpr Seconds longClip = 0.06;
    constexpr Seconds aroundClip = 0.5;

    std::vector<Stretch> flaws;
    const auto add = [&](const LevelRun& run, Seconds around, Flaw flaw) {
        flaws.push_back({std::max(0.0, real(run.first) / channel.rate - around),
                         std::min(channel.duration(), real(run.end) / channel.rate + around), flaw});
    };
    Seconds clipped = 0;
    std::optional<ChannelSummary> summary;
    const std::size_t shortestRun = std::max<std::size_t>(2, nearestIndex(longGap * channel.rate));
    // A run of numbers matters only if it is so long.
    const std::size_t ahead = real(2 * shortestRun) <= longClip * channel.rate ? shortestRun : 0;
    for (const LevelRun& run : runsIn(channel, shortestRun, ahead)) {
        const Seconds length = real(run.end - run.first) / channel.rate;
        if (std::isnan(run.value)) {
            if (length > longGap) add(run, margin, Flaw::Gap);
        } else if (length >= longFlat) {
            add(run, 2 * margin, Flaw::LeadOff);
        } else if (length >= longClip) {
            if (!summary) summary = summarise(channel);
            if (run.value != summary->minimum && run.value != summary->maximum) continue;
            add(run, aroundClip, Flaw::Clipping);
            clipped += length;
        }
    }
    // Where a signal rests for so long, it is its baseline.
    if (clipped > 0.2 * channel.duration())
        std::erase_if(flaws, [](const Stretch& stretch) { return stretch.flaw == Flaw::Clipping; });
    return flaws;
}

} // namespace sphygma::beats
