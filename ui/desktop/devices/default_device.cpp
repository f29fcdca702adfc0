#include "ui/desktop/devices/default_device.h"

#include "ui/desktop/common/local_settings.h"

namespace sphygma::ui {

void chooseDefaultDevice(workflows::AppContext& app, LocalSettings& settings, const QString& address)
{
    if (const auto selected = app.devices.selectDevice(address.trimmed()))
        settings.setDevice(app.devices.selectedAddress());
    else
        app.notifications.post(selected.error());
}

} // namespace sphygma::ui
