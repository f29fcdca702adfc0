#include "core/clinical/traits.h"

#include "core/clinical/value_range.h"

namespace sphygma::clinical {

Result<void> checkTraits(const PatientTraits& traits)
{
    return checkRanges(
        //: Subject of the sentence "%1 must be between %2 and %3."
        {{traits.height, 40, 260, Message::tr("The height in cm")},
         //: Subject of the sentence "%1 must be between %2 and %3."
         {traits.weight, 1, 500, Message::tr("The weight in kg")},
         //: Subject of the sentence "%1 must be between %2 and %3."
         {traits.armLength, 15, 120, Message::tr("The arm length in cm")},
         //: Subject of the sentence "%1 must be between %2 and %3."
         {traits.pathLength, 15, 250, Message::tr("The heart-to-sensor distance in cm")}});
}

std::optional<Centimetres> arterialPathLength(const PatientTraits& traits)
{
    if (traits.pathLength || !traits.height) return traits.pathLength;
    return *traits.height / 2;
}

} // namespace sphygma::clinical
