#include "core/clinical/traits.h"

#include <cmath>

namespace sphygma::clinical {

Result<void> checkTraits(const PatientTraits& traits)
{
    struct Bounds {
        std::optional<double> value;
        double least;
        double most;
        Message what;
    };
    for (const auto& [value, least, most, what] :
         //: Subject of the sentence "%1 must be between %2 and %3."
         {Bounds{traits.height, 40, 260, Message::tr("The height in cm")},
          //: Subject of the sentence "%1 must be between %2 and %3."
          Bounds{traits.weight, 1, 500, Message::tr("The weight in kg")},
          //: Subject of the sentence "%1 must be between %2 and %3."
          Bounds{traits.armLength, 15, 120, Message::tr("The arm length in cm")},
          //: Subject of the sentence "%1 must be between %2 and %3."
          Bounds{traits.pathLength, 15, 250, Message::tr("The heart-to-sensor distance in cm")}})
        if (value && (std::isnan(*value) || *value < least || *value > most))
            //: %1 is a quantity, such as "The height in cm"; %2 and %3 are its limits.
            return fail(ErrorKind::Invalid,
                        Message::tr("%1 must be between %2 and %3.").arg(what).arg(least).arg(most));
    return {};
}

std::optional<Centimetres> arterialPathLength(const PatientTraits& traits)
{
    if (traits.pathLength || !traits.height) return traits.pathLength;
    return *traits.height / 2;
}

} // namespace sphygma::clinical
