#pragma once

#include "core/formats/recording_parts.h"
