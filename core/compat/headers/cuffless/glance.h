#pragma once

#include "core/cuffless/window_features.h"
