#pragma once

#include "core/base/file_bytes.h"
#include "core/signal/recording.h"

namespace sphygma::formats {

/// Reads the bytes of an EDF, EDF+ or BDF file, continuous or not. Time counts from its first sample.
/// If the bytes are those of `kept`, the samples stay there.
Result<Recording> parseEdf(std::string_view bytes, const std::shared_ptr<const FileBytes>& kept = nullptr);

} // namespace sphygma::formats
