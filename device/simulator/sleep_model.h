#pragma once

#include "core/base/units.h"
#include "core/signal/recording.h"

#include <cstdint>
#include <memory>
#include <vector>

namespace sphygma::simulator {

/// The parameters of a simulated night's sleep.
struct SleepScenario {
    /// The patient falls asleep 15 minutes after the start, and wakes this many hours after the start.
    double wakesAfterHours = 7;
    double dipPercent = 13;
    /// The mean rate over the whole sleep. The apnoeas occur in clusters.
    double apnoeasPerHour = 15;
    /// The systolic surge after an apnoea of maximum length.
    MmHg surge = 40;
    /// A recorded SpO2 signal that replaces the simulated one. The apnoeas are then derived from its desaturations.
    std::shared_ptr<const Channel> spo2;
};

/// The deviation of the simulated patient's physiology from the awake baseline.
struct PhysiologicalDrift {
    MmHg systolic = 0;
    MmHg diastolic = 0;
    double pulseFactor = 1;
    double spo2Points = 0;
    /// The relative depth of breathing, which is 0 during an apnoea.
    double breathDepth = 1;
    /// The time by which breathing is ahead of a perfectly regular rhythm.
    Seconds breathLead = 0;
};

/// Models a night's sleep: nocturnal dipping, apnoeas with their desaturations and pressure surges, and the morning
/// surge.
class SleepModel {
public:
    SleepModel(const SleepScenario& scenario, MmHg systolic, MmHg diastolic, std::uint32_t seed);

    PhysiologicalDrift driftAt(Seconds time) const;
    /// Returns the SpO2 of the scenario's recording, 0 after its end, or nothing if there is no recording.
    std::optional<double> recordedSpo2At(Seconds time) const;
    /// Returns the highest systolic pressure before `end`.
    MmHg peakBefore(Seconds end) const;

private:
    struct Apnoea {
        Seconds end = 0;
        Seconds length = 0;
    };

    void generateApnoeas(std::uint32_t seed);
    void deriveApnoeasFromSpo2();

    SleepScenario m_scenario;
    MmHg m_systolic;
    MmHg m_diastolic;
    std::vector<Apnoea> m_apnoeas;
};

} // namespace sphygma::simulator
