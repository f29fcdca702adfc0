#pragma once

#include "core/baroreflex/acquisition_quality.h"
