#pragma once

#include <array>
#include <optional>
#include <string_view>
#include <vector>

namespace sphygma {

/// An enum that counts from 0, and has beside it a function `namesOf` that lists its names in files and in JSON.
template <typename Enum>
concept Named = requires(Enum value) { namesOf(value); };

template <Named Enum>
constexpr std::string_view nameOf(Enum value)
{
    return namesOf(value).at(static_cast<std::size_t>(value));
}

template <Named Enum>
std::vector<Enum> allOf()
{
    std::vector<Enum> values(namesOf(Enum{}).size());
    for (std::size_t i = 0; i < values.size(); ++i)
        values[i] = static_cast<Enum>(i);
    return values;
}

template <Named Enum>
std::optional<Enum> named(std::string_view name)
{
    constexpr auto names = namesOf(Enum{});
    for (std::size_t i = 0; i < names.size(); ++i)
        if (names[i] == name) return static_cast<Enum>(i);
    return std::nullopt;
}

} // namespace sphygma
