#pragma once

#include "core/cuff/cuff_features.h"
