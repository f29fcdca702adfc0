#pragma once

#include <cstdint>
#include <filesystem>

namespace sphygma::platform {

/// Returns a number that no other running thread on this computer has.
std::int64_t currentThreadId();

/// Returns the folder in which this user's programs keep their logs. It is empty for a user without a home.
std::filesystem::path stateFolder();

} // namespace sphygma::platform
