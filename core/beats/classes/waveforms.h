#pragma once

#include "core/signal/recording.h"
#include "core/signal/series.h"

#include <Eigen/Core>

#include <utility>

// The waveforms that beats are compared by. They are sampled every 10 ms, whatever the ECG's own rate.

namespace sphygma::beats {

inline constexpr int wavePoints = 24;
using Wave = Eigen::Matrix<float, wavePoints, 1>;

/// The parts of a heartbeat. Their windows begin 0.30 s before, 0.10 s before and 0.14 s after the R peak.
enum class WavePart : std::uint8_t { P, Qrs, T };

/// The waveforms of consecutive beats in all leads.
class BeatWaveforms {
public:
    /// The most steps by which a window can be shifted.
    static constexpr int maxShift = 4;

    BeatWaveforms(std::span<const Channel* const> leads, SeriesView peaks);

    std::size_t beatCount() const { return m_beatCount; }
    std::size_t leadCount() const { return m_leadCount; }
    /// Returns a window without its linear trend. `shift` moves it later by that many steps.
    Wave wave(std::size_t beat, std::size_t lead, WavePart part, int shift = 0) const;

private:
    std::size_t m_beatCount;
    std::size_t m_leadCount;
    std::vector<float> m_samples;
};

/// Returns Pearson's correlation coefficient of two detrended waves, or 0 if either is flat.
float correlate(const Wave& a, const Wave& b);

/// Returns the wave's amplitude over that of its slope, in steps. It is large for a wide QRS complex.
float measureWidth(const Wave& wave);

} // namespace sphygma::beats
