#pragma once

#include "core/formats/frame_layout.h"
