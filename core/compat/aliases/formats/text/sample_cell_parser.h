#pragma once

#include "core/formats/text/sample_cell_parser.h"

namespace sphygma::formats {

using SampleCells [[deprecated("Use SampleCellParser.")]] = SampleCellParser;

} // namespace sphygma::formats
