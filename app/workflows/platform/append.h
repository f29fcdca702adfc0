#pragma once

#include <filesystem>
#include <string_view>
#include <system_error>

namespace sphygma::platform {

/// Appends to a file, a pipe or a serial port, and fails instead of blocking if there is no reader. A new file is
/// readable only by its owner and group.
std::error_code appendWithoutWaiting(const std::filesystem::path& file, std::string_view bytes);

} // namespace sphygma::platform
