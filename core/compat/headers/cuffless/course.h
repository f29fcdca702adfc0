#pragma once

#include "core/cuffless/pressure_series.h"
