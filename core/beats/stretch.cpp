#include "core/beats/stretch.h"

#include "core/signal/series.h"

#include <algorithm>
#include <array>

namespace sphygma::beats {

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
    const ChannelSummary summary = summarise(channel);
    const std::vector<float>& samples = channel.samples;

    std::vector<Stretch> flaws;
    const auto add = [&](std::size_t first, std::size_t end, Seconds around, Flaw flaw) {
        flaws.push_back({std::max(0.0, real(first) / channel.rate - around),
                         std::min(channel.duration(), real(end) / channel.rate + around), flaw});
    };
    Seconds clipped = 0;
    const std::size_t shortestRun = std::max<std::size_t>(2, nearestIndex(longGap * channel.rate));
    for (std::size_t first = 0, end = 1; first < samples.size(); first = end++) {
        const float value = samples[first];
        while (end < samples.size() && (samples[end] == value || (std::isnan(value) && std::isnan(samples[end]))))
            ++end;
        if (end - first < shortestRun) continue;
        const Seconds length = real(end - first) / channel.rate;
        if (std::isnan(value)) {
            if (length > longGap) add(first, end, margin, Flaw::Gap);
        } else if (length >= longFlat) {
            add(first, end, 2 * margin, Flaw::LeadOff);
        } else if (length >= longClip && (value == summary.minimum || value == summary.maximum)) {
            add(first, end, aroundClip, Flaw::Clipping);
            clipped += length;
        }
    }
    // Where a signal rests for so long, it is its baseline.
    if (clipped > 0.2 * channel.duration())
        std::erase_if(flaws, [](const Stretch& stretch) { return stretch.flaw == Flaw::Clipping; });
    return flaws;
}

} // namespace sphygma::beats
