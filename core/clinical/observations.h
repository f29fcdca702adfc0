#pragma once

#include "core/clinical/vitals.h"

// The vital signs that are recorded beside the blood pressure.

namespace sphygma::clinical {

/// The level of consciousness on the ACVPU scale.
enum class Consciousness : std::uint8_t { Alert, Confused, Voice, Pain, Unresponsive };

constexpr auto namesOf(Consciousness /*tag*/)
{
    return std::array{"alert", "confused", "voice", "pain", "unresponsive"};
}

/// The vital signs of one reading other than its pressures. Any of them may be missing.
struct Observations {
    std::optional<Percent> spo2;
    std::optional<Celsius> temperature;
    std::optional<PerMinute> respiratoryRate;
    std::optional<Kilograms> weight;
    /// The height at the time of weighing.
    std::optional<Centimetres> height;
    /// The pulse rate of a reading that has no pressure. Otherwise it is part of the `Vitals`.
    std::optional<PerMinute> pulse;
    bool onOxygen = false;
    std::optional<Consciousness> consciousness;

    bool operator==(const Observations&) const = default;
    bool isEmpty() const { return *this == Observations(); }
};

/// The numeric observations. The outbox stores their numbers, so new ones must be appended.
enum class ObservedQuantity : std::uint8_t { Spo2, Temperature, RespiratoryRate, Weight, Height, BodyMassIndex };

constexpr auto namesOf(ObservedQuantity /*tag*/)
{
    return std::array{"spo2", "temperature", "respiratory-rate", "weight", "height", "bmi"};
}

/// Returns the value as it is displayed, scored and sent: rounded to `displayedDecimals`.
std::optional<double> observedValue(const Observations& observations, ObservedQuantity quantity);
int displayedDecimals(ObservedQuantity quantity);

/// Rejects impossible values, with a message that gives the valid range.
Result<void> checkObservations(const Observations& observations);

} // namespace sphygma::clinical
