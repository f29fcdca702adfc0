#pragma once

#include <QByteArray>

#include <optional>
#include <string>

// For the columns whose names end in _zstd.
namespace sphygma::records {

/// Throws `Failure` for more than could be read back.
QByteArray compressed(std::string_view text);

/// None if the bytes are damaged.
std::optional<std::string> decompressed(const QByteArray& bytes);

} // namespace sphygma::records
