#include "app/records/platform/private_files.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

namespace sphygma::platform {

bool createPrivateFile(const std::filesystem::path& file)
{
    const int descriptor = ::open(file.c_str(), O_CREAT | O_WRONLY | O_CLOEXEC, S_IRUSR | S_IWUSR);
    if (descriptor < 0) return false;
    ::close(descriptor);
    return true;
}

void createPrivateFolder(const std::filesystem::path& folder)
{
    ::mkdir(folder.c_str(), S_IRWXU);
}

} // namespace sphygma::platform
