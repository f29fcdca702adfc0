#pragma once

#include <filesystem>
#include <string_view>

namespace sphygma {

/// $XDG_STATE_HOME/sphygma, by default ~/.local/state/sphygma. Empty for a user without a home.
std::filesystem::path logFolder();

/// Sends spdlog's output to the rotating file `program`.log in `folder`, or nowhere if that cannot be written.
/// A log never holds a file's name or a message with one: people name files after patients.
void startLog(const std::filesystem::path& folder, std::string_view program);

} // namespace sphygma
