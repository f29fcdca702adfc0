#pragma once

#include "core/signal/recording.h"
#include "core/signal/series.h"

#include <algorithm>

// The elementary waveforms from which simulated ECG and PPG signals are built.
namespace sphygma::simulator {

template <typename Wave>
void addWave(Channel& channel, Seconds from, Seconds to, const Wave& wave)
{
    for (std::size_t i = nearestIndex(from * channel.rate);
         i < std::min(nearestIndex(to * channel.rate), channel.samples.size()); ++i)
        channel.samples[i] += static_cast<float>(wave(toDouble(i) / channel.rate));
}

inline void addGaussian(Channel& channel, Seconds centre, Seconds width, double height)
{
    addWave(channel, centre - 5 * width, centre + 5 * width,
            [=](Seconds t) { return height * std::exp(-0.5 * std::pow((t - centre) / width, 2)); });
}

/// Adds a gamma-shaped pulse that peaks after `rise` and then decays more slowly.
inline void addGammaPulse(Channel& channel, Seconds start, Seconds rise, double height)
{
    addWave(channel, start, start + 8 * rise, [=](Seconds t) {
        const double x = std::max(0.0, t - start) / rise;
        return height * x * x * x * std::exp(3 * (1 - x));
    });
}

/// Adds the P, Q, R, S and T waves of one beat. A `timeScale` below 1 moves P and T closer and narrows T, as at a high
/// heart rate.
inline void addEcgBeat(Channel& ecg, Seconds r, double height, Seconds tDelay, double tHeight, double timeScale)
{
    addGaussian(ecg, r - 0.16 * timeScale, 0.022, 0.12);
    addGaussian(ecg, r - 0.028, 0.008, -0.1 * height);
    addGaussian(ecg, r, 0.01, height);
    addGaussian(ecg, r + 0.028, 0.009, -0.2 * height);
    addGaussian(ecg, r + tDelay * timeScale, 0.042 * timeScale, tHeight);
}

} // namespace sphygma::simulator
