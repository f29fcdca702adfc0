#pragma once

#include "core/base/error.h"

namespace sphygma {

/// Errors of both functions name the file.
Result<std::string> readFile(const std::filesystem::path& file);

/// Who may read a file.
enum class Readers : std::uint8_t { AsUsual, Owner };

/// Replaces `file` whole or not at all.
Result<void> writeFile(const std::filesystem::path& file, std::string_view bytes, Readers readers = Readers::AsUsual);

/// The file's ending in lower case, with its dot.
std::string extensionOf(const std::filesystem::path& file);

} // namespace sphygma
