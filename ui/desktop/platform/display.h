#pragma once

namespace sphygma::platform {

/// Whether Qt will find a display for a window. It can be called before the QApplication exists.
bool hasDisplay();

} // namespace sphygma::platform
