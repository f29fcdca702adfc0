#pragma once

#include "core/beats/artifacts.h"
