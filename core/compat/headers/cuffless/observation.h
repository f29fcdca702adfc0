#pragma once

#include "core/cuffless/recording_features.h"
