#pragma once

#include <QString>

namespace sphygma::platform {

/// Returns the name of the operating system account that runs this program, or its numeric ID if it has no name.
const QString& systemUserName();

} // namespace sphygma::platform
