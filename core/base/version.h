#pragma once

#include <string_view>

namespace sphygma {

/// Returns the release and the commit that this program was built from.
std::string_view version();

} // namespace sphygma
