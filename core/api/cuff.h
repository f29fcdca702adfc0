#pragma once

#include "core/cuff/analysis.h"

// This header is installed as <sphygma/cuff.h>. It is part of the supported API: see docs/reference/library.md.
namespace sphygma {

/// Computes the blood pressure from a recording of cuff pressure, with the built-in profile for its cuff type unless
/// `profile` is given. The analysis holds the reading, or the reason why the signal gives none. The function itself
/// fails if the file cannot be read or has no cuff channel.
Result<cuff::CuffAnalysis> analyseCuffFile(const std::filesystem::path& file, const cuff::LoadOptions& options = {},
                                           const std::optional<cuff::Profile>& profile = std::nullopt);

} // namespace sphygma
