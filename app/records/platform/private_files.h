#pragma once

#include <filesystem>

// Files and folders that no other user can open, from the moment that they exist.
namespace sphygma::platform {

/// Creates an empty file, or leaves one that exists as it is. On failure it returns false and sets errno.
bool createPrivateFile(const std::filesystem::path& file);

/// Creates a folder whose parent exists, or leaves one that exists as it is.
void createPrivateFolder(const std::filesystem::path& folder);

} // namespace sphygma::platform
