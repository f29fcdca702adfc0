#pragma once

#include "core/formats/wfdb_header.h"

#include <span>

namespace sphygma::formats {

/// The samples of each of the `signals` that share a data file, in their units and with their skew undone.
/// `frames` is what the header claims.
Result<std::vector<std::vector<float>>> readWfdbData(const std::filesystem::path& file,
                                                     std::span<const WfdbSignal> signals,
                                                     std::optional<std::size_t> frames, Warnings& warnings);

bool isStoredFormat(int format);

} // namespace sphygma::formats
