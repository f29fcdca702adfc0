#pragma once

#include <array>
#include <optional>
#include <string_view>
#include <vector>

namespace sphygma {

/// An enum whose values count from 0 and whose namespace has a function `namesOf` that lists the names used in files
/// and in JSON.
template <typename Enum>
concept NamedEnum = requires(Enum value) { namesOf(value); };

template <NamedEnum Enum>
constexpr std::string_view toString(Enum value)
{
    return namesOf(value).at(static_cast<std::size_t>(value));
}

template <NamedEnum Enum>
std::vector<Enum> enumValues()
{
    std::vector<Enum> values(namesOf(Enum{}).size());
    for (std::size_t i = 0; i < values.size(); ++i)
        values[i] = static_cast<Enum>(i);
    return values;
}

template <NamedEnum Enum>
std::optional<Enum> parseEnum(std::string_view name)
{
    constexpr auto names = namesOf(Enum{});
    for (std::size_t i = 0; i < names.size(); ++i)
        if (names[i] == name) return static_cast<Enum>(i);
    return std::nullopt;
}

} // namespace sphygma
