#include "core/base/version.h"

namespace sphygma {

std::string_view version()
{
    return
#include "generated/version.inc"
        ;
}

} // namespace sphygma
