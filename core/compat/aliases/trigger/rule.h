#pragma once

#include "core/trigger/rule.h"

namespace sphygma::trigger {

using Level [[deprecated("Use TriggerLevel.")]] = TriggerLevel;

using Learning [[deprecated("Use LearningMode.")]] = LearningMode;

using Settings [[deprecated("Use TriggerSettings.")]] = TriggerSettings;

[[deprecated("Use defaultTriggerLevel.")]] inline TriggerLevel usualLevelOf(TriggerSignal signal)
{
    return defaultTriggerLevel(signal);
}

using Cuff [[deprecated("Use CuffAvailability.")]] = CuffAvailability;

[[deprecated("Use occlusionRecoveryTime.")]] inline constexpr const auto& recovery = occlusionRecoveryTime;

using Rule [[deprecated("Use TriggerRule.")]] = TriggerRule;

} // namespace sphygma::trigger
