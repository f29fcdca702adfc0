#include "app/records/store/process_lock.h"

#include "core/base/paths.h"
namespace sphygma::records {

std::shared_ptr<QLockFile> tryLock(const std::filesystem::path& file, std::chrono::milliseconds wait)
{
    auto lock = std::make_shared<QLockFile>(QString::fromStdString(pathToUtf8(file)));
    // QLockFile never removes a lock that a living process holds. A short time therefore only frees the locks whose
    // owner it cannot look up, for example after the computer was renamed.
    lock->setStaleLockTime(std::chrono::seconds(1));
    return lock->tryLock(wait) || lock->error() != QLockFile::LockFailedError ? lock : nullptr;
}

} // namespace sphygma::records
