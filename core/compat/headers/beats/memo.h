#pragma once

#include "core/beats/analysis_cache.h"
