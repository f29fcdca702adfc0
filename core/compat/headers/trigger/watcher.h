#pragma once

#include "core/trigger/trigger_monitor.h"
