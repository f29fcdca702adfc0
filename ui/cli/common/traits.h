#pragma once

#include "core/clinical/traits.h"
#include "ui/cli/common/arguments.h"

namespace sphygma::cli {

void addTraitOptions(CLI::App& command, clinical::PatientTraits& traits);

/// Returns `stored`, with each trait that was `given` replacing the stored one.
clinical::PatientTraits mergeTraits(clinical::PatientTraits stored, const clinical::PatientTraits& given);

Json traitsToJson(const clinical::PatientTraits& traits);

} // namespace sphygma::cli
