#pragma once

#include "core/base/file_bytes.h"
#include "core/signal/recording.h"

namespace sphygma::formats {

/// Parses an EDF, EDF+ or BDF file, continuous or discontinuous. Time 0 is the first sample. If `bytes` come from
/// `openFile`, the samples are not copied but decoded from that file on demand.
Result<Recording> parseEdf(std::string_view bytes, const std::shared_ptr<const FileBytes>& openFile = nullptr);

} // namespace sphygma::formats
