#include "tests/support/tone_recording.h"

#include "device/simulator/waves.h"

#include <numbers>
#include <random>

namespace sphygma::simulator {

MmHg CirculationState::systolic() const
{
    return 120 * std::pow(0.16 / transit, 0.9);
}

Recording record(const ToneScene& scene)
{
    constexpr Hertz breathing = 0.25;
    const std::vector<float> silence(nearestIndex(scene.duration * scene.rate));
    Channel ecg{"ECG", "mV", scene.rate, silence};
    Channel ppg{"PPG", "", scene.rate, silence};
    std::seed_seq seed{scene.seed};
    std::mt19937 random(seed);
    std::normal_distribution<double> normal;
    for (Seconds r = 0.4; r < scene.duration;) {
        const CirculationState now = scene.stateAt(r);
        addEcgBeat(ecg, r, 1, 0.26, 0.25, std::sqrt(now.period()));
        const Seconds start = r + now.preEjection() + now.transit + scene.delay - 0.02;
        addGammaPulse(ppg, start, 0.11, 1);
        addGammaPulse(ppg, start + 2 * now.transit, 0.11, 0.4);
        r += now.period() + (0.004 + 0.03 * now.vagal) * std::sin(2 * std::numbers::pi * breathing * r) +
             0.003 * normal(random);
    }
    for (Channel* channel : {&ecg, &ppg})
        addWave(*channel, 0, scene.duration, [&](Seconds) { return 0.004 * normal(random); });
    Recording recording;
    recording.origin = Origin::Simulated;
    recording.channels = {std::move(ecg), std::move(ppg)};
    return recording;
}

} // namespace sphygma::simulator
