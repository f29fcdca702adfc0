#pragma once

#include <filesystem>

// Creates files and folders that no other user can open at any time, not even just after creation.
namespace sphygma::platform {

/// Creates an empty file, or leaves one that exists as it is. On failure it returns false and sets errno.
bool createPrivateFile(const std::filesystem::path& file);

/// Creates a folder whose parent exists, or leaves one that exists as it is.
void createPrivateFolder(const std::filesystem::path& folder);

} // namespace sphygma::platform
