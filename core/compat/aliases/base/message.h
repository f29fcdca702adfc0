#pragma once

#include "core/base/message.h"

namespace sphygma {

[[deprecated("Use describeErrno.")]] inline Message systemReasonOf(int code)
{
    return describeErrno(code);
}

} // namespace sphygma
