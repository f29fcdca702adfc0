#pragma once

#include "core/signal/recording.h"
#include "device/simulator/arm_model.h"
#include "device/simulator/circulation_model.h"

namespace sphygma::simulator {

/// A linear ramp of the actuator pressure to the value `to`, over `duration`.
struct RampSegment {
    MmHg to = 0;
    Seconds duration = 0;
};

/// The actuator pressure over time, as consecutive linear ramps from 0 mmHg.
using PressureProgram = std::vector<RampSegment>;

// Each of these programs begins and ends with an idle, empty cuff.
PressureProgram makeInflationProgram(MmHg top, MmHgPerSecond speed);
PressureProgram makeDeflationProgram(MmHg top, MmHg bottom, MmHgPerSecond speed);
PressureProgram makeSteppedProgram(MmHg from, MmHg to, MmHg step, Seconds hold);

/// The parameters of a simulated cuff recording.
struct CuffScenario {
    PatientParameters patient;
    SimulatedCuffType cuff = SimulatedCuffType::Shell;
    ArmParameters arm;
    PressureProgram program;
    Hertz rate = 250;
    /// The SD of the sensor's noise.
    MmHg noise = 0.03;
    std::uint32_t seed = 1;
};

/// A simulated cuff recording with its ground truth.
struct SimulatedRecording {
    Recording recording;
    /// The true mean arterial pressure. The true systolic and diastolic pressures are those of the scenario's patient.
    MmHg trueMean = 0;
};

SimulatedRecording simulateRecording(const CuffScenario& scenario);

/// Returns the scenario of the demonstration recording: a shell cuff inflating on a patient with 134/82 mmHg.
CuffScenario demoScenario();

} // namespace sphygma::simulator
