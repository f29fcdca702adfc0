#pragma once

#include "core/trigger/night_scheduler.h"
