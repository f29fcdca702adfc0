#pragma once

#include "core/base/units.h"

#include <cstdint>
#include <span>
#include <vector>

namespace sphygma::beats {

/// Brings an ECG to another rate, in pieces of any size. The signal starts at 0, stays level through a gap, and after
/// a long one goes on from that level: a step would look like a beat.
class EcgResampler {
public:
    EcgResampler(Hertz from, Hertz to);

    /// A missing sample is NaN.
    void push(std::span<const float> samples, std::vector<float>& resampled);

    Seconds duration() const { return static_cast<double>(m_taken) / m_rate; }
    std::int64_t given() const { return m_given; }
    float level() const { return m_held; }

private:
    void bridge(std::span<const float> samples);
    void average();

    Hertz m_rate;
    /// So many samples are averaged before they are interpolated.
    std::size_t m_group;
    /// From one sample that is given to the next.
    double m_groupsPerStep;
    std::int64_t m_taken = 0;
    std::int64_t m_given = 0;
    std::int64_t m_missed = INT32_MAX;
    float m_offset = 0;
    float m_held = 0;

    /// Those that are in no group yet.
    std::vector<float> m_bridged;
    /// From that of the group `m_firstGroup` on.
    std::vector<float> m_means{0};
    std::int64_t m_firstGroup = -1;
};

} // namespace sphygma::beats
