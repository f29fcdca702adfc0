#pragma once

#include "core/cuff/plausibility.h"
