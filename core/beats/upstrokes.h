#pragma once

#include "core/beats/pulse_waves.h"
#include "core/signal/series.h"

namespace sphygma::beats {

/// A maximum of the slope, with the rise that it belongs to. Times count from the start of its piece.
struct Upstroke {
    Seconds steepest = 0;
    Seconds from = 0;
    Seconds to = 0;
    /// The geometric mean of its rise and its slope.
    double strength = 0;
};

/// A piece of a pulse signal, brought to one rate and smoothed, so that its points do not depend on the recorder.
class PulsePiece {
public:
    /// Of as much as the channel holds. Gaps are bridged by straight lines.
    PulsePiece(const Channel& pulse, Polarity polarity, Seconds from, Seconds to);

    Seconds start() const { return m_start; }
    std::vector<Upstroke> upstrokes() const;
    /// None if the piece begins within its upstroke.
    std::optional<PulseWave> waveOf(const Upstroke& upstroke) const;
    double skewOfSlope() const;

private:
    double fittedFootBefore(double steepest, double foot) const;

    Seconds m_start = 0;
    Series m_raw;
    Series m_smooth;
    Series m_slope;
};

} // namespace sphygma::beats
