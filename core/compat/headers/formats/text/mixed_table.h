#pragma once

#include "core/formats/text/multirate_table.h"
