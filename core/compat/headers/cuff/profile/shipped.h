#pragma once

#include "core/cuff/profile/builtin_profiles.h"
