#pragma once

#include "core/clinical/pressures.h"

namespace sphygma {

[[deprecated("Use toString.")]] constexpr std::string_view nameOf(Pressure pressure)
{
    return toString(pressure);
}

} // namespace sphygma
