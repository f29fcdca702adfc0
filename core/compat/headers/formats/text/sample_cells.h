#pragma once

#include "core/formats/text/sample_cell_parser.h"
