#pragma once

#include "core/beats/respiration.h"
