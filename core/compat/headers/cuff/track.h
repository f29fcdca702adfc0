#pragma once

#include "core/cuff/ramp_interpolator.h"
