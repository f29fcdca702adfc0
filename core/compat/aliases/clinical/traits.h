#pragma once

#include "core/clinical/traits.h"

namespace sphygma::clinical {

using Traits [[deprecated("Use PatientTraits.")]] = PatientTraits;

using Person [[deprecated("Use Demographics.")]] = Demographics;

[[deprecated("Use arterialPathLength.")]] inline std::optional<Centimetres> pathOf(const PatientTraits& traits)
{
    return arterialPathLength(traits);
}

} // namespace sphygma::clinical
