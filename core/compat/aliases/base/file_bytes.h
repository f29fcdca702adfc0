#pragma once

#include "core/base/file_bytes.h"

namespace sphygma {

using Keeping [[deprecated("Use FileRetention.")]] = FileRetention;

} // namespace sphygma
