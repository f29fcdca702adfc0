#pragma once

#include "core/base/error.h"
#include "core/signal/recording.h"

namespace sphygma::formats {

/// Parses a LabChart text export. Blocks are placed at their clock times with gaps between them, and comments become
/// annotations. Returns nothing if the text has no LabChart header.
std::optional<Result<Recording>> parseLabChart(std::string_view text);

} // namespace sphygma::formats
