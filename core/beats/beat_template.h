#pragma once

#include "core/signal/recording.h"
#include "core/signal/series.h"

#include <array>

namespace sphygma::beats {

/// Fills `values` with the signal's means over consecutive intervals of length `step`, starting at `from`. Gaps and
/// intervals beyond the ends take the nearest value.
void sampleMeans(const Channel& channel, Seconds from, Seconds step, std::span<float> values);

/// The waveform of one beat, reduced to 24 points, linearly detrended and normalised for template matching.
class BeatTemplate {
public:
    static constexpr std::size_t pointCount = 24;

    BeatTemplate() = default;
    BeatTemplate(const Channel& channel, Seconds from, Seconds to);
    /// Returns the point-by-point median of the templates.
    static BeatTemplate pointwiseMedian(std::span<const BeatTemplate* const> templates);

    /// Returns Pearson's correlation coefficient, or 0 if either waveform is a straight line.
    double correlationWith(const BeatTemplate& other) const;
    /// Returns the Euclidean norm of the detrended waveform, in the signal's unit.
    double amplitude() const { return m_amplitude; }

    // These are the names that the first release used.
    [[deprecated("Use pointCount.")]] static constexpr const auto& points = pointCount;
    [[deprecated("Use pointwiseMedian.")]] static BeatTemplate medianOf(std::span<const BeatTemplate* const> templates)
    {
        return pointwiseMedian(templates);
    }
    [[deprecated("Use amplitude.")]] double size() const { return amplitude(); }

private:
    void normalise();

    std::array<float, pointCount> m_values{};
    float m_amplitude = 0;
};

/// Returns each template's highest correlation with the two before it and the two after it. Two are compared because in
/// bigeminy only every second beat is similar.
Series computeNeighbourCorrelations(std::span<const BeatTemplate> templates);

} // namespace sphygma::beats
