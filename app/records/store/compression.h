#pragma once

#include <QByteArray>

#include <optional>
#include <string>

// For the columns whose names end in _zstd, and for what waits to be saved.
namespace sphygma::records {

inline constexpr std::size_t longestStoredText = std::size_t{1} << 30U;

/// Throws `Failure` for more than could be read back.
QByteArray compressed(std::string_view text);

/// None if the bytes are damaged.
std::optional<std::string> decompressed(const QByteArray& bytes, std::size_t longest = longestStoredText);

} // namespace sphygma::records
