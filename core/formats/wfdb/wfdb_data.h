#pragma once

#include "core/base/file_bytes.h"
#include "core/formats/wfdb/wfdb_header.h"
#include "core/signal/recording.h"

#include <span>

namespace sphygma::formats {

/// The samples of each of the `signals` that share a data file, in their units and with their skew undone, as channels
/// with nothing else. `frames` is what the header claims. `keeping` counts for plain files only.
Result<std::vector<Channel>> openWfdbData(const std::filesystem::path& file, std::span<const WfdbSignal> signals,
                                          std::optional<std::size_t> frames, Warnings& warnings, Keeping keeping);

bool isStoredFormat(int format);

} // namespace sphygma::formats
