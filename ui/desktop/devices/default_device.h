#pragma once

#include "app/workflows/session/app_context.h"

namespace sphygma::ui {

class LocalSettings;

/// Selects the device that the user has chosen for cuff readings, and remembers it for the next start.
void chooseDefaultDevice(workflows::AppContext& app, LocalSettings& settings, const QString& address);

} // namespace sphygma::ui
