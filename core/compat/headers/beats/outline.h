#pragma once

#include "core/beats/beat_template.h"
