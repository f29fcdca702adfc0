#pragma once

#include "core/clinical/traits.h"
#include "ui/cli/common/arguments.h"

namespace sphygma::cli {

void addTraitOptions(CLI::App& command, clinical::Traits& traits);

/// `stored`, with all that was `given` in its place.
clinical::Traits overlaid(clinical::Traits stored, const clinical::Traits& given);

Json jsonOf(const clinical::Traits& traits);

} // namespace sphygma::cli
