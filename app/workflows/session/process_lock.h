#pragma once

#include <QLockFile>

#include <filesystem>
#include <memory>

namespace sphygma::workflows {

/// Takes a lock that lasts until it is destroyed or the process ends. Returns null if somebody else holds it.
/// Where no lock file can be written, it succeeds without locking, because a recording or a night must still run.
std::shared_ptr<QLockFile> tryLock(const std::filesystem::path& file);

} // namespace sphygma::workflows
