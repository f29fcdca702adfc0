#pragma once

#include "core/trigger/values.h"

namespace sphygma::trigger {

/// Computes the trigger signal's value for each artefact-free beat, before any averaging.
Result<SignalValues> computeBeatValues(const std::shared_ptr<const Recording>& recording,
                                       const SignalSelection& choice);

} // namespace sphygma::trigger
