#pragma once

#include "core/base/units.h"

#include <cstdint>
#include <span>
#include <vector>

namespace sphygma::beats {

/// Resamples a streamed ECG, in blocks of any size, by boxcar decimation and linear interpolation. The output starts at
/// 0, holds its level through a gap, and continues from that level after a long gap, because a step would be detected
/// as a beat.
class EcgResampler {
public:
    EcgResampler(Hertz from, Hertz to);

    /// Appends the new output samples to `resampled`. A missing input sample is NaN.
    void push(std::span<const float> samples, std::vector<float>& resampled);

    Seconds duration() const { return static_cast<double>(m_inputCount) / m_rate; }
    std::int64_t outputCount() const { return m_outputCount; }
    float level() const { return m_heldLevel; }

    // These are the names that the first release used.
    [[deprecated("Use outputCount.")]] std::int64_t given() const { return outputCount(); }

private:
    void fillGaps(std::span<const float> samples);
    void averageGroups();

    Hertz m_rate;
    /// The number of input samples that are averaged into one group before interpolation.
    std::size_t m_groupSize;
    /// The distance between two output samples, in groups.
    double m_groupsPerStep;
    std::int64_t m_inputCount = 0;
    std::int64_t m_outputCount = 0;
    std::int64_t m_gapSamples = INT32_MAX;
    float m_offset = 0;
    float m_heldLevel = 0;

    /// Gap-filled input samples that do not form a complete group yet.
    std::vector<float> m_ungrouped;
    /// The means of the groups from `m_firstGroup` on.
    std::vector<float> m_means{0};
    std::int64_t m_firstGroup = -1;
};

} // namespace sphygma::beats
