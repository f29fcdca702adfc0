#pragma once

#include "core/cuffless/breathing_pacer.h"
