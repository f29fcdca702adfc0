#pragma once

#include <cstddef>
#include <vector>

namespace sphygma::beats {

/// The half-open range of beat indices from `first` to `end`.
struct BeatRange {
    std::size_t first = 0;
    std::size_t end = 0;

    std::size_t size() const { return end - first; }
};

/// Finds the maximal runs of indices below `count` for which `predicate` is true.
template <typename Test>
std::vector<BeatRange> findRuns(std::size_t count, const Test& predicate)
{
    std::vector<BeatRange> runs;
    for (std::size_t i = 0; i < count; ++i) {
        if (!predicate(i)) continue;
        if (runs.empty() || runs.back().end != i) runs.push_back({i, i});
        ++runs.back().end;
    }
    return runs;
}

} // namespace sphygma::beats
