#pragma once

#include "core/trigger/beat_values.h"

namespace sphygma::trigger {

[[deprecated("Use computeBeatValues.")]] inline Result<SignalValues>
beatValuesOf(const std::shared_ptr<const Recording>& recording, const SignalSelection& choice)
{
    return computeBeatValues(recording, choice);
}

} // namespace sphygma::trigger
