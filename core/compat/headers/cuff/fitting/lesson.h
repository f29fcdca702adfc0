#pragma once

#include "core/cuff/fitting/training_sample.h"
