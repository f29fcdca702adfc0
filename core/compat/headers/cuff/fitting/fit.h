#pragma once

#include "core/cuff/fitting/profile_fitter.h"
