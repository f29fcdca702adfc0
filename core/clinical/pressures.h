#pragma once

#include "core/base/units.h"

#include <array>
#include <cstdint>
#include <string_view>

namespace sphygma {

enum class Pressure : std::uint8_t { Systolic, Mean, Diastolic };

inline constexpr std::array allPressures{Pressure::Systolic, Pressure::Mean, Pressure::Diastolic};

/// Returns the name that is used in files and in JSON.
constexpr std::string_view toString(Pressure pressure)
{
    constexpr std::array names{"systolic", "mean", "diastolic"};
    return names[static_cast<std::size_t>(pressure)];
}

/// One value for each of the three pressures.
template <typename T>
struct PerPressure {
    T systolic{};
    T mean{};
    T diastolic{};

    T& operator[](Pressure pressure) { return this->*member(pressure); }
    const T& operator[](Pressure pressure) const { return this->*member(pressure); }

private:
    static constexpr auto member(Pressure pressure)
    {
        constexpr std::array members{&PerPressure::systolic, &PerPressure::mean, &PerPressure::diastolic};
        return members[static_cast<std::size_t>(pressure)];
    }
};

} // namespace sphygma
