#include "ui/cli/platform/allocator.h"

#include <malloc.h>

namespace sphygma::platform {

void retainFreedMemory()
{
    ::mallopt(M_MMAP_THRESHOLD, 16 << 20);
    ::mallopt(M_TRIM_THRESHOLD, 32 << 20);
}

} // namespace sphygma::platform
