#pragma once

#include <QByteArray>

#include <optional>
#include <string>

// Zstandard compression for the columns whose names end in _zstd, and for pending files.
namespace sphygma::records {

inline constexpr std::size_t maxStoredTextBytes = std::size_t{1} << 30U;

/// Throws if the text is too long to be read back.
QByteArray compressZstd(std::string_view text);

/// Returns nothing if the bytes are damaged or would exceed `maxBytes`.
std::optional<std::string> decompressZstd(const QByteArray& bytes, std::size_t maxBytes = maxStoredTextBytes);

} // namespace sphygma::records
