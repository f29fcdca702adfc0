#include "device/simulator/heart_recording.h"

#include "device/simulator/waves.h"

#include <numbers>
#include <random>

namespace sphygma::simulator {

HeartRecording simulateRecording(const HeartScenario& scenario)
{
    const std::vector<float> silence(nearestIndex(scenario.duration * scenario.rate));
    Channel ecg{"ECG", "mV", scenario.rate, silence};
    Channel ppg{"PPG", "", scenario.rate, silence};
    std::seed_seq seed{scenario.seed};
    std::mt19937 random(seed);
    std::normal_distribution<double> normal;
    const auto breathAt = [&scenario](Seconds t) {
        return scenario.respiratoryModulation * std::sin(2 * std::numbers::pi * t * scenario.respiratoryRate / 60);
    };
    const Seconds period = 60 / scenario.pulse;
    // The waves become shorter at a high heart rate.
    const double pace = std::min(1.0, std::sqrt(period));

    HeartRecording made;
    Seconds due = 0.4;
    for (int number = 1; due < scenario.duration - 0.1; ++number) {
        const bool ventricular = scenario.ventricularEvery > 0 && number % scenario.ventricularEvery == 0;
        const bool atrial = !ventricular && scenario.atrialEvery > 0 && number % scenario.atrialEvery == 0;
        const Seconds r = ventricular || atrial ? due - 0.3 * period : due;
        if (ventricular || atrial) made.ectopic.push_back(made.peaks.size());
        made.peaks.push_back(r);
        if (ventricular) {
            addGaussian(ecg, r, 0.026, -1.3);
            addGaussian(ecg, r + 0.25, 0.06, 0.45);
        } else {
            addEcgBeat(ecg, r, 1 + breathAt(r), scenario.tDelay, scenario.tHeight, pace);
        }
        const Seconds start = r + scenario.delay + (r > scenario.duration / 2 ? scenario.laterDelay : 0);
        const double height = (ventricular || atrial ? 0.6 : 1) * (1 + 2 * breathAt(r));
        addGammaPulse(ppg, start, 0.13 * pace, height);
        addGaussian(ppg, start + 0.46 * pace, 0.07 * pace, height * scenario.dicroticHeight);
        due = (atrial ? r : due) + period * (1 + breathAt(r) + scenario.respiratoryModulation / 4 * normal(random));
        const bool isFirstAfterPauseAt =
            r >= scenario.pauseAt && (made.peaks.size() == 1 || made.peaks.end()[-2] < scenario.pauseAt);
        if (isFirstAfterPauseAt) due = std::max(due, r + scenario.pauseLength);
    }
    for (Channel* channel : {&ecg, &ppg})
        addWave(*channel, 0, scenario.duration,
                [&](Seconds t) { return breathAt(t) + scenario.noise * normal(random); });
    made.recording.origin = Origin::Simulated;
    made.recording.channels = {std::move(ecg), std::move(ppg)};
    return made;
}

} // namespace sphygma::simulator
