#pragma once

#include "core/beats/pulse_waves.h"
#include "core/signal/series.h"

namespace sphygma::beats {

/// A local maximum of the pulse wave's slope, with the start and end of its rise. Times are relative to the start of
/// the PulseChunk.
struct Upstroke {
    Seconds steepest = 0;
    Seconds from = 0;
    Seconds to = 0;
    /// The geometric mean of the rise in amplitude and the maximum slope.
    double strength = 0;
};

/// A section of a pulse signal, resampled to 250 Hz and low-pass filtered at 10 Hz so that its fiducial points do not
/// depend on the recorder.
class PulseChunk {
public:
    /// The range is clipped to the channel. Gaps are filled by linear interpolation.
    PulseChunk(const Channel& pulse, Polarity polarity, Seconds from, Seconds to);

    Seconds start() const { return m_start; }
    std::vector<Upstroke> findUpstrokes() const;
    /// Locates the foot and the peak of an upstroke's pulse. Returns nothing if the chunk begins within the upstroke.
    std::optional<PulseWave> delineate(const Upstroke& upstroke) const;
    double slopeSkewness() const;

    // These are the names that the first release used.
    [[deprecated("Use findUpstrokes.")]] std::vector<Upstroke> upstrokes() const { return findUpstrokes(); }
    [[deprecated("Use delineate.")]] std::optional<PulseWave> waveOf(const Upstroke& upstroke) const
    {
        return delineate(upstroke);
    }
    [[deprecated("Use slopeSkewness.")]] double skewOfSlope() const { return slopeSkewness(); }

private:
    double fitFoot(double steepest, double foot) const;

    Seconds m_start = 0;
    Series m_raw;
    Series m_smooth;
    Series m_slope;
};

} // namespace sphygma::beats
