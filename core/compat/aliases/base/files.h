#pragma once

#include "core/base/files.h"

namespace sphygma {

[[deprecated("Use databaseSuffixes.")]] inline constexpr const auto& databaseEndings = databaseSuffixes;

using KeptLocked [[deprecated("Use DatabaseFileGuard.")]] = DatabaseFileGuard;

[[deprecated("Use checkNotOpenDatabase.")]] inline Result<void> checkNotKeptLocked(const std::filesystem::path& file)
{
    return checkNotOpenDatabase(file);
}

using Readers [[deprecated("Use FilePermissions.")]] = FilePermissions;

[[deprecated("Use syncParentFolder.")]] inline void syncFolderOf(const std::filesystem::path& file)
{
    syncParentFolder(file);
}

[[deprecated("Use uniqueFilePath.")]] inline std::filesystem::path unusedFile(const std::string& stem,
                                                                              std::string_view suffix = {})
{
    return uniqueFilePath(stem, suffix);
}

[[deprecated("Use lowerCaseExtension.")]] inline std::string extensionOf(const std::filesystem::path& file)
{
    return lowerCaseExtension(file);
}

} // namespace sphygma
