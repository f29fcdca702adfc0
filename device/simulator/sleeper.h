#pragma once

#include "core/base/units.h"
#include "core/signal/recording.h"

#include <cstdint>
#include <memory>
#include <vector>

namespace sphygma::simulator {

struct NightScript {
    /// The patient falls asleep a quarter of an hour after the start.
    double wakesAfterHours = 7;
    double dipPercent = 13;
    /// Over the whole sleep. They come in clusters.
    double apnoeasPerHour = 15;
    /// After the longest apnoea.
    MmHg surge = 40;
    /// In place of the simulated SpO2. The apnoeas are then its desaturations.
    std::shared_ptr<const Channel> spo2;
};

/// How far the body is from its waking self.
struct Drift {
    MmHg systolic = 0;
    MmHg diastolic = 0;
    double pulseFactor = 1;
    double spo2Points = 0;
    /// 0 in an apnoea.
    double breathDepth = 1;
    /// How far the breathing is ahead of an even beat.
    Seconds breathLead = 0;
};

/// A night: the dip of sleep, apnoeas with their desaturation and surge, and the morning's rise.
class Sleeper {
public:
    Sleeper(const NightScript& script, MmHg systolic, MmHg diastolic, std::uint32_t seed);

    Drift driftAt(Seconds time) const;
    /// As the script's recording has it; 0 after its end.
    std::optional<double> recordedSpo2At(Seconds time) const;
    /// The highest systolic pressure before `end`.
    MmHg peakBefore(Seconds end) const;

private:
    struct Apnoea {
        Seconds end = 0;
        Seconds length = 0;
    };

    void inventApnoeas(std::uint32_t seed);
    void followRecording();

    NightScript m_script;
    MmHg m_systolic;
    MmHg m_diastolic;
    std::vector<Apnoea> m_apnoeas;
};

} // namespace sphygma::simulator
