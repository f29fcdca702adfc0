#pragma once

#include <filesystem>
#include <string_view>

namespace sphygma {

/// Returns $XDG_STATE_HOME/sphygma, by default ~/.local/state/sphygma, or an empty path if the user has no home folder.
std::filesystem::path logFolder();

/// Sends spdlog's output to the rotating file `program`.log in `folder`, or discards it if that cannot be written.
/// Never log a file name, or a message that contains one, because people name files after patients.
void startLog(const std::filesystem::path& folder, std::string_view program);

} // namespace sphygma
