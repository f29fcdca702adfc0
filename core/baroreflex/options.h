#pragma once

#include "core/base/enum_names.h"
#include "core/base/units.h"

#include <cstdint>

namespace sphygma::baroreflex {

/// The signal that indicates a change in pressure, and so selects the anchor beats: pulse arrival time, systolic
/// pressure or the RR interval.
enum class AnchorSource : std::uint8_t {
    PulseArrival = 0,
    Pressure = 1,
    Interval = 2,
    Transit [[deprecated("Use PulseArrival.")]] = PulseArrival,
};

constexpr auto namesOf(AnchorSource /*tag*/)
{
    return std::array{"transit", "pressure", "interval"};
}

/// The direction of the pressure change at an anchor. A shorter pulse arrival time or a longer RR interval counts as a
/// rise.
enum class PressureDirection : std::uint8_t { Rise, Fall };

constexpr auto namesOf(PressureDirection /*tag*/)
{
    return std::array{"rise", "fall"};
}

/// The point of the pulse wave to which the pulse arrival time (PAT) is measured.
enum class PulseFiducial : std::uint8_t {
    Steepest,
    Foot,
    FittedFoot,
    /// The steepest point of the strongly smoothed pulse, which noise moves least.
    Upstroke,
};

constexpr auto namesOf(PulseFiducial /*tag*/)
{
    return std::array{"steepest", "foot", "fitted-foot", "upstroke"};
}

/// The sides of the anchor that the BPRSA window covers. A one-sided window still includes the four intervals of the
/// index.
enum class AnchorSides : std::uint8_t { Both, Before, After };

constexpr auto namesOf(AnchorSides /*tag*/)
{
    return std::array{"both", "before", "after"};
}

/// The intervals around an anchor that must be usable: the six central ones, or all of the window.
enum class RequiredIntervals : std::uint8_t { Central, All };

constexpr auto namesOf(RequiredIntervals /*tag*/)
{
    return std::array{"central", "all"};
}

/// The criteria by which a beat becomes an anchor. By default any shortening of the pulse arrival time, or any rise in
/// pressure, qualifies.
struct AnchorRule {
    PressureDirection direction = PressureDirection::Rise;
    /// The change must exceed this threshold, in the source's unit (ms or mmHg).
    double threshold = 0;
    /// The change must also exceed this rate, in the source's unit per second.
    double slope = 0;
    /// The mean of this many beats from the anchor on is compared with the mean of as many beats before it.
    int beats = 1;
    /// The minimum time from one anchor to the next.
    Seconds lockOut = 0;
    AnchorSides sides = AnchorSides::Both;
    RequiredIntervals required = RequiredIntervals::Central;

    bool operator==(const AnchorRule&) const = default;
};

/// The settings of a baroreflex analysis.
struct BaroreflexOptions {
    /// If empty, the pulse arrival time is used where available, with a second result from pressure. Otherwise the
    /// pressure is used.
    std::optional<AnchorSource> source;
    PulseFiducial point = PulseFiducial::Upstroke;
    AnchorRule rule;
    /// The lag of the sequence method, in beats. If empty, the lag from 0 to 2 that gives the most sequences is used.
    std::optional<int> lag;
    /// The part of the recording that is analysed.
    std::optional<Seconds> from = std::nullopt;
    std::optional<Seconds> to = std::nullopt;
    /// If this is off, every known interval is used, even next to an ectopic beat.
    bool excludesIntervals = true;
    /// Whether slow trends are removed before the heart rate variability is computed.
    bool detrends = false;

    bool operator==(const BaroreflexOptions&) const = default;
};

/// The upper limit of an anchor rule's threshold, slope and lock-out time.
inline constexpr double maxAnchorRuleValue = 1000;
inline constexpr Seconds maxSegmentSeconds = 1e7;
inline constexpr int maxBeatsInMean = 5;
inline constexpr int maxLagBeats = 5;

} // namespace sphygma::baroreflex
