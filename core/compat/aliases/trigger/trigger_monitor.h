#pragma once

#include "core/trigger/trigger_monitor.h"

namespace sphygma::trigger {

using Watcher [[deprecated("Use TriggerMonitor.")]] = TriggerMonitor;

} // namespace sphygma::trigger
