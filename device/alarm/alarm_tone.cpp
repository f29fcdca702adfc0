#include "device/alarm/alarm_tone.h"

#include "core/signal/series.h"

#include <algorithm>
#include <array>
#include <numbers>

namespace sphygma::device {

std::vector<std::int16_t> synthesizeAlarmBurst(clinical::AlarmPriority priority)
{
    constexpr Seconds riseFallTime = 0.02;
    // Trailing silence pushes the tone through the audio buffer, whose contents are discarded when the output closes.
    constexpr Seconds silence = 0.25;
    struct BurstPattern {
        Series starts;
        Seconds length;
        Hertz pitch;
        Fraction volume;
    };
    const BurstPattern pattern =
        std::array{BurstPattern{{0, 0.4}, 0.2, 440, 0.4}, BurstPattern{{0, 0.38, 0.76}, 0.18, 523, 0.65},
                   BurstPattern{{0, 0.2, 0.4, 0.8, 1, 1.9, 2.1, 2.3, 2.7, 2.9}, 0.12, 659, 0.9}}
            .at(static_cast<std::size_t>(priority));
    std::vector<std::int16_t> samples(
        nearestIndex((pattern.starts.back() + pattern.length + silence) * alarmSampleRate));
    for (const Seconds start : pattern.starts) {
        for (std::size_t i = 0; i < nearestIndex(pattern.length * alarmSampleRate); ++i) {
            const Seconds t = toDouble(i) / alarmSampleRate;
            double wave = 0;
            for (int harmonic = 1; harmonic <= 5; ++harmonic)
                wave += std::sin(2 * std::numbers::pi * harmonic * pattern.pitch * t) / harmonic;
            const Fraction envelope = std::min({1.0, t / riseFallTime, (pattern.length - t) / riseFallTime});
            samples[nearestIndex(start * alarmSampleRate) + i] =
                static_cast<std::int16_t>(INT16_MAX * pattern.volume * envelope * wave / 1.6);
        }
    }
    return samples;
}

} // namespace sphygma::device
