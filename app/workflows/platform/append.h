#pragma once

#include <filesystem>
#include <string_view>
#include <system_error>

namespace sphygma::platform {

/// Appends to a file, a pipe or a port, and fails rather than wait for a reader. A new file can be read by its owner
/// and its group only.
std::error_code appendWithoutWaiting(const std::filesystem::path& file, std::string_view bytes);

} // namespace sphygma::platform
