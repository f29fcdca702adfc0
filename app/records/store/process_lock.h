#pragma once

#include <QLockFile>

#include <filesystem>
#include <memory>

namespace sphygma::records {

/// Takes an inter-process lock that lasts until it is destroyed or the process ends. Returns null if the lock is
/// already held. If no lock file can be written, it succeeds without locking, because the work must still be done.
std::shared_ptr<QLockFile> tryLock(const std::filesystem::path& file, std::chrono::milliseconds wait = {});

} // namespace sphygma::records
