#pragma once

#include "core/base/enum_names.h"

namespace sphygma {

template <typename Enum>
concept Named = NamedEnum<Enum>;

template <NamedEnum Enum>
[[deprecated("Use toString.")]] constexpr std::string_view nameOf(Enum value)
{
    return toString(value);
}

template <NamedEnum Enum>
[[deprecated("Use enumValues.")]] std::vector<Enum> allOf()
{
    return enumValues<Enum>();
}

template <NamedEnum Enum>
[[deprecated("Use parseEnum.")]] std::optional<Enum> named(std::string_view name)
{
    return parseEnum<Enum>(name);
}

} // namespace sphygma
