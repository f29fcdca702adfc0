#pragma once

#include "core/base/error.h"
#include "device/base/options.h"
#include "device/simulator/arm.h"
#include "device/simulator/body.h"
#include "device/simulator/sleeper.h"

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

/// Whether the night's script is played: in a night study, always or never.
enum class Sleep : std::uint8_t { InNights, On, Off };

/// The arm on which the finger sensors sit.
enum class Finger : std::uint8_t { OtherArm, CuffArm };

/// All that `sim:` can be told. The seed decides the arm, and how bad a fault is and when it strikes.
struct Setup {
    Patient patient;
    Cuff cuff = Cuff::Shell;
    std::uint32_t seed = 1;
    /// A multiple of real time. Infinite for as fast as can be.
    double speed = 1;
    Fault fault = Fault::None;
    double leakMmHgPerMinuteAt250 = 1;
    /// The sensor reads gain * pressure + offset.
    MmHg sensorOffset = 0;
    double sensorGain = 1;
    Sleep sleep = Sleep::InNights;
    NightScript night = NightScript();
    Finger finger = Finger::OtherArm;
    /// In a night the device is unplugged at this hour, for so many.
    double awayAtHours = 0;
    double awayForHours = 0;
    /// Empty for one that follows from the flaws.
    std::string serial{std::string_view()};
};

/// Reads options like "systolic=150,cuff=air".
Result<Setup> parseSetup(std::string_view options);
/// The same, from options of which others have taken their own.
Result<Setup> parseSetup(device::Options given);

} // namespace sphygma::simulator
