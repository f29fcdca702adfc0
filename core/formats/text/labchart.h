#pragma once

#include "core/base/error.h"
#include "core/signal/recording.h"

namespace sphygma::formats {

/// Reads LabChart's text export: blocks at their clock times with gaps between, and comments as annotations. None if
/// the text has no such header.
std::optional<Result<Recording>> parseLabChart(std::string_view text);

} // namespace sphygma::formats
