#pragma once

#include "core/trigger/value_stream.h"
