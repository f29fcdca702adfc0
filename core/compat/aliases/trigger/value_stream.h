#pragma once

#include "core/trigger/value_stream.h"

namespace sphygma::trigger {

using Feed [[deprecated("Use ValueStream.")]] = ValueStream;

} // namespace sphygma::trigger
