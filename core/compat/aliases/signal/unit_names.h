#pragma once

#include "core/signal/unit_names.h"

namespace sphygma {

[[deprecated("Use canonicalUnitSymbol.")]] inline std::string_view usualSpelling(std::string_view spelling)
{
    return canonicalUnitSymbol(spelling);
}

} // namespace sphygma
