#pragma once

#include "core/clinical/vitals.h"

#include <cmath>

namespace sphygma::clinical {

/// An entered value, if there is one, and the inclusive range that it must lie in.
struct ValueRange {
    std::optional<double> value;
    double least;
    double most;
    /// The subject of the error message, such as "The height in cm".
    Message what;
};

/// Fails for the first value that is outside its range.
inline Result<void> checkRanges(std::initializer_list<ValueRange> ranges)
{
    for (const auto& [value, least, most, what] : ranges)
        if (value && (std::isnan(*value) || *value < least || *value > most))
            //: %1 is a quantity, such as "The height in cm"; %2 and %3 are its limits.
            return fail(ErrorKind::Invalid,
                        Message::tr("%1 must be between %2 and %3.").arg(what).arg(least).arg(most));
    return {};
}

} // namespace sphygma::clinical
