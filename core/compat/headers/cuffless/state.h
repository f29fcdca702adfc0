#pragma once

#include "core/cuffless/beat_features.h"
