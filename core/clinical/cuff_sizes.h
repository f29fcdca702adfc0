#pragma once

#include "core/base/enum_names.h"
#include "core/base/units.h"

#include <cstdint>

namespace sphygma::clinical {

enum class CuffSize : std::uint8_t { SmallAdult, Adult, LargeAdult, ExtraLarge, Child, Thigh, Forearm };

constexpr auto namesOf(CuffSize /*tag*/)
{
    return std::array{"small-adult", "adult", "large-adult", "extra-large", "child", "thigh", "forearm"};
}

/// The inclusive range of mid-arm circumferences that a cuff is made for.
struct ArmRange {
    Centimetres from;
    Centimetres to;
};

constexpr bool isUpperArmCuff(CuffSize size)
{
    return size != CuffSize::Thigh && size != CuffSize::Forearm;
}

/// The range is empty for a cuff that is not worn on the upper arm.
constexpr ArmRange armRangeForCuff(CuffSize size)
{
    constexpr auto ranges = std::to_array<ArmRange>({{22, 26}, {27, 34}, {35, 44}, {45, 52}, {16, 21}});
    return isUpperArmCuff(size) ? ranges.at(static_cast<std::size_t>(size)) : ArmRange{0, 0};
}

/// Returns nothing if no upper-arm cuff fits.
inline std::optional<CuffSize> recommendedCuffSize(Centimetres circumference)
{
    for (const CuffSize size : enumValues<CuffSize>())
        if (isUpperArmCuff(size) && circumference >= armRangeForCuff(size).from - 0.5 &&
            circumference < armRangeForCuff(size).to + 0.5)
            return size;
    return std::nullopt;
}

} // namespace sphygma::clinical
