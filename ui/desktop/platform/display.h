#pragma once

namespace sphygma::platform {

/// Tells whether Qt will find somewhere to show a window. It can be called before the application exists.
bool hasDisplay();

} // namespace sphygma::platform
