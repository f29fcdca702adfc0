#include "device/simulator/resting_recording.h"

namespace sphygma::simulator {

Recording recordAtRest(const Patient& patient, Seconds duration, std::uint32_t seed)
{
    constexpr Hertz rate = 250;
    Body body(patient, seed);
    std::seed_seq noiseSeed{seed};
    std::mt19937 random(noiseSeed);
    std::normal_distribution noise;
    const auto counted = [](double value, double step) { return static_cast<float>(step * std::round(value / step)); };

    Channel ecg{"ECG", "mV", rate, {}};
    Channel pulse{"PPG", "", rate, {}};
    while (ecg.duration() < duration) {
        body.advance(1 / rate);
        ecg.samples.push_back(counted(body.ecgMillivolts() + 0.008 * noise(random), 0.001));
        pulse.samples.push_back(counted(body.fingerPulse() + 0.002 * noise(random), 0.0001));
    }
    Recording recording;
    recording.origin = Origin::Simulated;
    recording.channels = {std::move(ecg), std::move(pulse)};
    return recording;
}

} // namespace sphygma::simulator
