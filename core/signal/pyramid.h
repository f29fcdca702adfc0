#pragma once

#include <limits>
#include <span>
#include <vector>

namespace sphygma {

/// The lowest and the highest of some samples. Missing ones do not count.
struct Extent {
    float low = std::numeric_limits<float>::infinity();
    float high = -std::numeric_limits<float>::infinity();

    bool isEmpty() const { return low > high; }
    void add(const Extent& other);
    bool operator==(const Extent&) const = default;
};

/// Gives the exact extent of any run of samples in a few steps, so a day is drawn as fast as a minute and no spike is
/// lost. It adds 29 % to the samples' memory. They must outlive it.
class Pyramid {
public:
    explicit Pyramid(std::span<const float> samples);

    /// As far as there are samples.
    Extent extentOf(std::size_t first, std::size_t end) const;

private:
    Extent at(std::size_t level, std::size_t index) const;

    std::span<const float> m_samples;
    std::vector<std::vector<Extent>> m_levels;
};

} // namespace sphygma
