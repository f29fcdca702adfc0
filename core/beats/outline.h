#pragma once

#include "core/signal/recording.h"
#include "core/signal/series.h"

#include <array>

namespace sphygma::beats {

/// The signal's mean over each of `values.size()` steps from `from` on. Gaps and what lies beyond the ends take the
/// nearest value.
void sampleMeans(const Channel& channel, Seconds from, Seconds step, std::span<float> values);

/// A beat's shape in a few points, without its level and its slope.
class Outline {
public:
    static constexpr std::size_t points = 24;

    Outline() = default;
    Outline(const Channel& channel, Seconds from, Seconds to);
    /// Point by point.
    static Outline medianOf(std::span<const Outline* const> outlines);

    /// Pearson's; 0 if either is a straight line.
    double correlationWith(const Outline& other) const;
    /// In the signal's unit.
    double size() const { return m_size; }

private:
    void normalise();

    std::array<float, points> m_values{};
    float m_size = 0;
};

/// For each outline, its best correlation with the two before and the two after it: in bigeminy every second is alike.
Series likenessesOf(std::span<const Outline> outlines);

} // namespace sphygma::beats
