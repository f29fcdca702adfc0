#pragma once

#include "core/signal/recording.h"

#include <limits>
#include <memory>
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
/// lost. It takes 7 % of the memory that the samples take as floats. They must outlive it.
class Pyramid {
public:
    /// A run that starts and ends at multiples of this is the quickest.
    static constexpr std::size_t leaf = 32;

    explicit Pyramid(std::span<const float> samples);
    explicit Pyramid(const Channel& channel);

    /// As far as there are samples.
    Extent extentOf(std::size_t first, std::size_t end) const;

private:
    void build();
    std::size_t size() const { return m_stored ? m_stored->count : m_samples.size(); }
    /// As many as `room` holds, into which stored ones are decoded.
    std::span<const float> samplesFrom(std::size_t first, std::span<float> room) const;

    std::span<const float> m_samples;
    std::shared_ptr<const StoredSamples> m_stored;
    /// Copies share them.
    std::shared_ptr<std::vector<std::vector<Extent>>> m_levels = std::make_shared<std::vector<std::vector<Extent>>>();
};

} // namespace sphygma
