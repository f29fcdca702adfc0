#include "core/beats/beat_groups.h"

#include <algorithm>
#include <map>

namespace sphygma::beats {

std::vector<BeatGroup> groupBeats(std::span<const Beat> beats)
{
    std::map<std::pair<BeatKind, std::size_t>, Series> timesByGroup;
    for (const Beat& beat : beats)
        timesByGroup[{beat.kind, beat.shapeGroup}].push_back(beat.r);
    std::vector<BeatGroup> groups;
    groups.reserve(timesByGroup.size());
    for (auto& [key, times] : timesByGroup)
        groups.push_back({key.first, key.second, std::move(times)});
    std::ranges::stable_sort(groups, std::greater(), [](const BeatGroup& group) {
        return std::tuple(isEctopic(group.kind), group.kind, group.times.size());
    });
    return groups;
}

} // namespace sphygma::beats
