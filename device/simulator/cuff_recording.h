#pragma once

#include "core/signal/recording.h"
#include "device/simulator/arm.h"
#include "device/simulator/body.h"

namespace sphygma::simulator {

/// The actuator goes straight to a pressure, taking this long.
struct Move {
    MmHg to = 0;
    Seconds duration = 0;
};

/// Starts at 0 mmHg.
using Course = std::vector<Move>;

// Each begins and ends with an idle, empty cuff.
Course risingCourse(MmHg top, MmHgPerSecond speed);
Course fallingCourse(MmHg top, MmHg bottom, MmHgPerSecond speed);
Course steppedCourse(MmHg from, MmHg to, MmHg step, Seconds hold);

struct Scene {
    Patient patient;
    Cuff cuff = Cuff::Shell;
    ArmBuild arm;
    Course course;
    Hertz rate = 250;
    /// The SD of the sensor's noise.
    MmHg noise = 0.03;
    std::uint32_t seed = 1;
};

struct SimulatedRecording {
    Recording recording;
    /// The artery's mean pressure. Its systolic and diastolic pressures are the patient's.
    MmHg trueMean = 0;
};

SimulatedRecording record(const Scene& scene);

/// The recording that Sphygma shows when it has no other: a shell cuff rising on a patient with 134/82.
Scene demoScene();

} // namespace sphygma::simulator
