#pragma once

#include "core/base/names.h"
#include "core/base/units.h"

#include <array>
#include <cstdint>
#include <optional>
#include <string>

namespace sphygma::trigger {

/// What can pick the moment of a cuff reading.
enum class Signal : std::uint8_t {
    Spo2,
    Pulse,
    HeartRate,
    /// The lag of the reflected wave, which is longer in an elastic artery.
    Elasticity,
    Pwv,
    /// The time in which the pulse decays in diastole.
    Compliance,
    Breathing,
    BreathingCycle,
    Augmentation,
};

constexpr auto namesOf(Signal /*tag*/)
{
    return std::array{"spo2",       "pulse",     "heart-rate",      "elasticity",  "pwv",
                      "compliance", "breathing", "breathing-cycle", "augmentation"};
}

/// As in files and in JSON.
constexpr const char* unitOf(Signal signal)
{
    return std::array{"%", "/min", "/min", "ms", "m/s", "ms", "/min", "s", "%"}.at(static_cast<std::size_t>(signal));
}

inline constexpr Centimetres leastDistance = 5;
inline constexpr Centimetres mostDistance = 250;

/// A signal, and where to find it.
struct Choice {
    Signal signal = Signal::Spo2;
    /// No channel is named: the one that is usual for the signal is taken.
    static constexpr std::string_view usual{};

    /// The second is the other pulse site, or the infrared beside the red.
    std::string channel{usual};
    std::string secondChannel{usual};
    /// How much further from the heart one pulse site lies than the other.
    std::optional<Centimetres> distance = std::nullopt;
};

/// In the signal's unit. NaN where a sensor says that it has none.
struct Value {
    Seconds t = 0;
    double value = 0;
    /// The sample, beat or breath for which it stands.
    Seconds length = 0;
};

struct Span {
    Seconds from = 0;
    Seconds to = 0;

    bool operator==(const Span&) const = default;
};

} // namespace sphygma::trigger
