#pragma once

#include "core/signal/recording.h"

#include <limits>
#include <memory>
#include <span>
#include <vector>

namespace sphygma {

/// The minimum and maximum of a range of samples. Missing samples are ignored.
struct MinMax {
    float low = std::numeric_limits<float>::infinity();
    float high = -std::numeric_limits<float>::infinity();

    bool isEmpty() const { return low > high; }
    void add(const MinMax& other);
    bool operator==(const MinMax&) const = default;
};

/// A multi-resolution index that returns the exact minimum and maximum of any range of samples in logarithmic time, so
/// that a day is drawn as fast as a minute and no spike is lost. It needs 7 % of the memory of the samples as floats.
/// The samples must outlive it.
class MinMaxPyramid {
public:
    /// The number of samples per leaf. Queries that start and end at multiples of it are the fastest.
    static constexpr std::size_t leafSize = 32;

    explicit MinMaxPyramid(std::span<const float> samples);
    explicit MinMaxPyramid(const Channel& channel);

    /// Returns the minimum and maximum of the samples from `first` to `end - 1`, clipped to those that exist.
    MinMax minMax(std::size_t first, std::size_t end) const;

    // These are the names that the first release used.
    [[deprecated("Use leafSize.")]] static constexpr const auto& leaf = leafSize;
    [[deprecated("Use minMax.")]] MinMax extentOf(std::size_t first, std::size_t end) const
    {
        return minMax(first, end);
    }

private:
    void build();
    std::size_t size() const { return m_stored ? m_stored->count : m_samples.size(); }
    /// Returns `buffer.size()` samples from `first` on. Samples that are stored in a file are decoded into `buffer`.
    std::span<const float> readSamples(std::size_t first, std::span<float> buffer) const;

    std::span<const float> m_samples;
    std::shared_ptr<const StoredSamples> m_stored;
    /// The levels are shared between copies of the pyramid.
    std::shared_ptr<std::vector<std::vector<MinMax>>> m_levels = std::make_shared<std::vector<std::vector<MinMax>>>();
};

} // namespace sphygma
