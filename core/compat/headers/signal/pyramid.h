#pragma once

#include "core/signal/min_max_pyramid.h"
