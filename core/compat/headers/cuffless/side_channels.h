#pragma once

#include "core/cuffless/auxiliary_channels.h"
