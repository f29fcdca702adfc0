#pragma once

#include "core/cuff/fitting/profile_evaluation.h"
