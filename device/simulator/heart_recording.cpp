#include "device/simulator/heart_recording.h"

#include "device/simulator/waves.h"

#include <numbers>
#include <random>

namespace sphygma::simulator {

HeartRecording record(const HeartScene& scene)
{
    const std::vector<float> silence(nearestIndex(scene.duration * scene.rate));
    Channel ecg{"ECG", "mV", scene.rate, silence};
    Channel ppg{"PPG", "", scene.rate, silence};
    std::seed_seq seed{scene.seed};
    std::mt19937 random(seed);
    std::normal_distribution<double> normal;
    const auto breathAt = [&scene](Seconds t) {
        return scene.sway * std::sin(2 * std::numbers::pi * t * scene.breathing / 60);
    };
    const Seconds period = 60 / scene.pulse;
    // A fast heart shortens its waves.
    const double pace = std::min(1.0, std::sqrt(period));

    HeartRecording made;
    Seconds due = 0.4;
    for (int number = 1; due < scene.duration - 0.1; ++number) {
        const bool ventricular = scene.ventricularEvery > 0 && number % scene.ventricularEvery == 0;
        const bool atrial = !ventricular && scene.atrialEvery > 0 && number % scene.atrialEvery == 0;
        const Seconds r = ventricular || atrial ? due - 0.3 * period : due;
        if (ventricular || atrial) made.ectopic.push_back(made.peaks.size());
        made.peaks.push_back(r);
        if (ventricular) {
            addBell(ecg, r, 0.026, -1.3);
            addBell(ecg, r + 0.25, 0.06, 0.45);
        } else {
            addComplex(ecg, r, 1 + breathAt(r), scene.tDelay, scene.tHeight, pace);
        }
        const Seconds start = r + scene.delay + (r > scene.duration / 2 ? scene.laterDelay : 0);
        const double height = (ventricular || atrial ? 0.6 : 1) * (1 + 2 * breathAt(r));
        addHump(ppg, start, 0.13 * pace, height);
        addBell(ppg, start + 0.46 * pace, 0.07 * pace, height * scene.secondHump);
        due = (atrial ? r : due) + period * (1 + breathAt(r) + scene.sway / 4 * normal(random));
    }
    for (Channel* channel : {&ecg, &ppg})
        addWave(*channel, 0, scene.duration, [&](Seconds t) { return breathAt(t) + scene.noise * normal(random); });
    made.recording.origin = Origin::Simulated;
    made.recording.channels = {std::move(ecg), std::move(ppg)};
    return made;
}

} // namespace sphygma::simulator
