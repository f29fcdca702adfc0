#pragma once

#include "core/base/enum_names.h"
