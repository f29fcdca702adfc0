#include "device/simulator/resting_recording.h"

namespace sphygma::simulator {

Recording simulateRestingRecording(const PatientParameters& patient, Seconds duration, std::uint32_t seed)
{
    constexpr Hertz rate = 250;
    CirculationModel body(patient, seed);
    std::seed_seq noiseSeed{seed};
    std::mt19937 random(noiseSeed);
    std::normal_distribution noise;
    const auto quantized = [](double value, double step) {
        return static_cast<float>(step * std::round(value / step));
    };

    Channel ecg{"ECG", "mV", rate, {}};
    Channel pulse{"PPG", "", rate, {}};
    while (ecg.duration() < duration) {
        body.advance(1 / rate);
        ecg.samples.push_back(quantized(body.ecgMillivolts() + 0.008 * noise(random), 0.001));
        pulse.samples.push_back(quantized(body.fingerPpg() + 0.002 * noise(random), 0.0001));
    }
    Recording recording;
    recording.origin = Origin::Simulated;
    recording.channels = {std::move(ecg), std::move(pulse)};
    return recording;
}

} // namespace sphygma::simulator
