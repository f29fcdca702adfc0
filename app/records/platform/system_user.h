#pragma once

#include <QString>

namespace sphygma::platform {

/// Returns the name of the system's account that runs this program, or its number if it has no name.
const QString& systemUserName();

} // namespace sphygma::platform
