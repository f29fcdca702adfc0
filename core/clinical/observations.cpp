#include "core/clinical/observations.h"

#include "core/clinical/value_range.h"

#include <cmath>

namespace sphygma::clinical {
namespace {

std::optional<double> unroundedValue(const Observations& observations, ObservedQuantity quantity)
{
    switch (quantity) {
    case ObservedQuantity::Spo2: return observations.spo2;
    case ObservedQuantity::Temperature: return observations.temperature;
    case ObservedQuantity::RespiratoryRate: return observations.respiratoryRate;
    case ObservedQuantity::Weight: return observations.weight;
    case ObservedQuantity::Height: return observations.height;
    case ObservedQuantity::BodyMassIndex: break;
    }
    if (!observations.weight || !observations.height) return std::nullopt;
    return *observations.weight / std::pow(*observations.height / 100, 2);
}

} // namespace

int displayedDecimals(ObservedQuantity quantity)
{
    using enum ObservedQuantity;
    return quantity == Temperature || quantity == Weight || quantity == BodyMassIndex ? 1 : 0;
}

std::optional<double> observedValue(const Observations& observations, ObservedQuantity quantity)
{
    const auto value = unroundedValue(observations, quantity);
    const double scale = std::pow(10, displayedDecimals(quantity));
    return value ? std::optional(std::round(*value * scale) / scale) : std::nullopt;
}

Result<void> checkObservations(const Observations& observations)
{
    return checkRanges(
        //: Subject of the sentence "%1 must be between %2 and %3."
        {{observations.spo2, 30, 100, Message::tr("The oxygen saturation in percent")},
         //: Subject of the sentence "%1 must be between %2 and %3."
         {observations.temperature, 20, 45, Message::tr("The temperature in °C")},
         //: Subject of the sentence "%1 must be between %2 and %3."
         {observations.respiratoryRate, 0, 120, Message::tr("The respiratory rate per minute")},
         {observations.weight, 1, 500, Message::tr("The weight in kg")},
         {observations.height, 40, 260, Message::tr("The height in cm")},
         //: Subject of the sentence "%1 must be between %2 and %3."
         {observations.pulse, 20, 300, Message::tr("The pulse rate per minute")},
         {observedValue(observations, ObservedQuantity::BodyMassIndex), 6, 150,
          //: Subject of the sentence "%1 must be between %2 and %3."
          Message::tr("The body mass index from this weight and height")}});
}

} // namespace sphygma::clinical
