#pragma once

#include "core/cuffless/pressure_model.h"
