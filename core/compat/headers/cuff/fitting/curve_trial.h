#pragma once

#include "core/cuff/fitting/curve_candidate.h"
