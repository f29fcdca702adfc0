#include "core/clinical/traits.h"

#include <cmath>

namespace sphygma::clinical {

Result<void> checkTraits(const Traits& traits)
{
    struct Bounds {
        std::optional<double> value;
        double least;
        double most;
        Message what;
    };
    for (const auto& [value, least, most, what] :
         {Bounds{traits.height, 40, 260, Message::tr("The height, in cm,")},
          Bounds{traits.weight, 1, 500, Message::tr("The weight, in kg,")},
          Bounds{traits.armLength, 15, 120, Message::tr("The arm's length, in cm,")},
          Bounds{traits.pathLength, 15, 250, Message::tr("The length from heart to sensor, in cm,")}})
        if (value && (std::isnan(*value) || *value < least || *value > most))
            return fail(ErrorKind::Invalid, Message::tr("%1 must be from %2 to %3.").arg(what).arg(least).arg(most));
    return {};
}

std::optional<Centimetres> pathOf(const Traits& traits)
{
    if (traits.pathLength || !traits.height) return traits.pathLength;
    return *traits.height / 2;
}

} // namespace sphygma::clinical
