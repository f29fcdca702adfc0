#pragma once

#include "core/base/error.h"
#include "device/base/option_parser.h"
#include "device/simulator/arm_model.h"
#include "device/simulator/circulation_model.h"
#include "device/simulator/sleep_model.h"

namespace sphygma::simulator {

enum class Fault : std::uint8_t {
    None,
    Leak,
    Loose,
    Motion,
    Fibrillation,
    PumpStuck,
    ValveStuck,
    SensorStuck,
    NoisyLine,
    Unplug
};

/// When sleep is simulated: only during nocturnal monitoring, always, or never.
enum class SleepMode : std::uint8_t { Auto, On, Off };

/// The arm on which the finger sensors are worn.
enum class FingerSide : std::uint8_t { OtherArm, CuffArm };

/// The options of a `sim:` device. The seed determines the arm's parameters, and the severity and timing of a fault.
struct SimulatorConfig {
    PatientParameters patient;
    SimulatedCuffType cuff = SimulatedCuffType::Shell;
    std::uint32_t seed = 1;
    /// A multiple of real time. Infinity means as fast as possible.
    double speed = 1;
    Fault fault = Fault::None;
    double leakMmHgPerMinuteAt250 = 1;
    /// The sensor reads gain * pressure + offset.
    MmHg sensorOffset = 0;
    double sensorGain = 1;
    SleepMode sleep = SleepMode::Auto;
    SleepScenario night = SleepScenario();
    FingerSide finger = FingerSide::OtherArm;
    /// During nocturnal monitoring the device is unplugged at this hour, for this number of hours.
    double unpluggedAtHours = 0;
    double unpluggedForHours = 0;
    /// If empty, the serial number is derived from the simulated defects.
    std::string serial{std::string_view()};
};

/// Parses options such as "systolic=150,cuff=air".
Result<SimulatorConfig> parseSimulatorConfig(std::string_view options);
/// Reads the simulator's options from a parser from which a driver may already have read its own.
Result<SimulatorConfig> parseSimulatorConfig(device::OptionParser& given);

} // namespace sphygma::simulator
