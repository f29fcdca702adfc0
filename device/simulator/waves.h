#pragma once

#include "core/signal/recording.h"
#include "core/signal/series.h"

#include <algorithm>

// The shapes from which simulated ECGs and pulses are put together.
namespace sphygma::simulator {

template <typename Wave>
void addWave(Channel& channel, Seconds from, Seconds to, const Wave& wave)
{
    for (std::size_t i = nearestIndex(from * channel.rate);
         i < std::min(nearestIndex(to * channel.rate), channel.samples.size()); ++i)
        channel.samples[i] += static_cast<float>(wave(real(i) / channel.rate));
}

inline void addBell(Channel& channel, Seconds centre, Seconds width, double height)
{
    addWave(channel, centre - 5 * width, centre + 5 * width,
            [=](Seconds t) { return height * std::exp(-0.5 * std::pow((t - centre) / width, 2)); });
}

/// It rises for `rise`, and falls more slowly.
inline void addHump(Channel& channel, Seconds start, Seconds rise, double height)
{
    addWave(channel, start, start + 8 * rise, [=](Seconds t) {
        const double x = std::max(0.0, t - start) / rise;
        return height * x * x * x * std::exp(3 * (1 - x));
    });
}

/// A `pace` below 1 shortens the P and T waves, as a fast heart does.
inline void addComplex(Channel& ecg, Seconds r, double height, Seconds tDelay, double tHeight, double pace)
{
    addBell(ecg, r - 0.16 * pace, 0.022, 0.12);
    addBell(ecg, r - 0.028, 0.008, -0.1 * height);
    addBell(ecg, r, 0.01, height);
    addBell(ecg, r + 0.028, 0.009, -0.2 * height);
    addBell(ecg, r + tDelay * pace, 0.042 * pace, tHeight);
}

} // namespace sphygma::simulator
