#pragma once

#include "core/base/enum_names.h"
#include "core/base/units.h"

#include <array>
#include <cstdint>
#include <optional>
#include <string>

namespace sphygma::trigger {

/// A physiological signal that can trigger a cuff reading.
enum class TriggerSignal : std::uint8_t {
    Spo2 = 0,
    PulseRate = 1,
    HeartRate = 2,
    /// The lag of the reflected wave, which is longer in an elastic artery.
    Elasticity = 3,
    Pwv = 4,
    /// The decay time of the pulse wave in diastole.
    Compliance = 5,
    RespiratoryRate = 6,
    BreathDuration = 7,
    Augmentation = 8,
    Pulse [[deprecated("Use PulseRate.")]] = PulseRate,
    Breathing [[deprecated("Use RespiratoryRate.")]] = RespiratoryRate,
    BreathingCycle [[deprecated("Use BreathDuration.")]] = BreathDuration,
};

constexpr auto namesOf(TriggerSignal /*tag*/)
{
    return std::array{"spo2",       "pulse",     "heart-rate",      "elasticity",  "pwv",
                      "compliance", "breathing", "breathing-cycle", "augmentation"};
}

/// Returns the signal's unit as it is written in files and in JSON.
constexpr const char* unitSymbol(TriggerSignal signal)
{
    return std::array{"%", "/min", "/min", "ms", "m/s", "ms", "/min", "s", "%"}.at(static_cast<std::size_t>(signal));
}

inline constexpr Centimetres minSiteDistance = 5;
inline constexpr Centimetres maxSiteDistance = 250;

/// The selected trigger signal, and the channels that it comes from.
struct SignalSelection {
    TriggerSignal signal = TriggerSignal::Spo2;
    /// The empty channel name, which selects the default channel for the signal.
    static constexpr std::string_view defaultChannel{};

    /// The second channel is the other pulse site, or the infrared channel that accompanies the red one.
    std::string channel{defaultChannel};
    std::string secondChannel{defaultChannel};
    /// The difference between the two pulse sites' distances from the heart.
    std::optional<Centimetres> distance = std::nullopt;

    // These are the names that the first release used.
    [[deprecated("Use defaultChannel.")]] static constexpr const auto& usual = defaultChannel;
};

/// One value of the trigger signal, in the signal's unit. It is NaN where the sensor reports no valid value.
struct SignalValue {
    Seconds t = 0;
    double value = 0;
    /// The duration of the sample, beat or breath that the value represents.
    Seconds length = 0;
};

/// A time interval, in seconds.
struct TimeSpan {
    Seconds from = 0;
    Seconds to = 0;

    bool operator==(const TimeSpan&) const = default;
};

} // namespace sphygma::trigger
