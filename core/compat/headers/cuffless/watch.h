#pragma once

#include "core/cuffless/streaming_estimator.h"
