#pragma once

#include "core/base/names.h"
#include "core/base/units.h"

#include <cstdint>

namespace sphygma::baroreflex {

/// What tells that the pressure has changed.
enum class AnchorSource : std::uint8_t { Transit, Pressure, Interval };

constexpr auto namesOf(AnchorSource /*tag*/)
{
    return std::array{"transit", "pressure", "interval"};
}

/// Of the pressure. It rises when the transit time shortens, or the interval lengthens.
enum class Direction : std::uint8_t { Rise, Fall };

constexpr auto namesOf(Direction /*tag*/)
{
    return std::array{"rise", "fall"};
}

/// The point of the pulse to which the transit time runs.
enum class TransitPoint : std::uint8_t { Steepest, Foot, FittedFoot };

constexpr auto namesOf(TransitPoint /*tag*/)
{
    return std::array{"steepest", "foot", "fitted-foot"};
}

/// A window on one side still holds the four intervals of the index.
enum class Sides : std::uint8_t { Both, Before, After };

constexpr auto namesOf(Sides /*tag*/)
{
    return std::array{"both", "before", "after"};
}

/// Which beats are anchors. As it stands it is the plain rule: any shortening, or any rise.
struct AnchorRule {
    Direction direction = Direction::Rise;
    /// The change must exceed this, in the source's unit: ms or mmHg.
    double threshold = 0;
    /// And this, in that unit per second.
    double slope = 0;
    /// The mean of so many beats from the anchor on is compared with that of as many before it.
    int beats = 1;
    /// No anchor follows another within this time.
    Seconds lockOut = 0;
    Sides sides = Sides::Both;

    bool operator==(const AnchorRule&) const = default;
};

struct Options {
    /// None takes the transit time if there is one, with an index from pressure beside it; and else the pressure.
    std::optional<AnchorSource> source;
    TransitPoint point = TransitPoint::Steepest;
    AnchorRule rule;
    /// In beats, for the sequence method. None takes that of 0 to 2 which gives the most sequences.
    std::optional<int> lag;

    bool operator==(const Options&) const = default;
};

/// Of a threshold, a slope or a lock-out.
inline constexpr double largestAmount = 1000;
inline constexpr int mostBeatsInMean = 5;
inline constexpr int longestLag = 5;

} // namespace sphygma::baroreflex
