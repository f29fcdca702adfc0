#pragma once

#include <nlohmann/json.hpp>

#include <stdexcept>
#include <utility>

namespace sphygma {

/// Works like `json.get<T>()`, but throws if `T` cannot hold the number. The library would silently cast 1e30 or -1 to
/// an unsigned integer.
template <typename T>
T getChecked(const nlohmann::json& json)
{
    bool fits = true;
    if constexpr (std::is_same_v<T, float>) {
        fits = std::abs(json.get<double>()) <= std::numeric_limits<float>::max();
    } else if constexpr (std::is_integral_v<T> && !std::is_same_v<T, bool>) {
        fits = json.is_number_unsigned() ? std::in_range<T>(json.get<std::uint64_t>())
                                         : json.is_number_integer() && std::in_range<T>(json.get<std::int64_t>());
    }
    if (!fits) throw std::out_of_range("a number is out of range");
    return json.get<T>();
}

} // namespace sphygma
