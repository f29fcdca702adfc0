#pragma once

#include "core/trigger/values.h"

namespace sphygma::trigger {

/// A value for each sound beat, before any averaging.
Result<Values> beatValuesOf(const std::shared_ptr<const Recording>& recording, const Choice& choice);

} // namespace sphygma::trigger
