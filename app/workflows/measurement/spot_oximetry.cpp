#include "app/workflows/measurement/spot_oximetry.h"

#include "core/cuffless/auxiliary_channels.h"
#include "device/worker/device_address.h"

#include <cmath>

namespace sphygma::workflows {

SpotOximetry::SpotOximetry(AppContext& app, const QString& acquisitionUnit, QObject* parent)
    : QObject(parent), m_probe(app.devices)
{
    connect(&m_probe, &DeviceProbe::updated, this, &SpotOximetry::updated);
    if (app.devices.isBusy()) return;
    for (const QString& address : {app.devices.resolve(acquisitionUnit), app.devices.selectedAddress()}) {
        const auto parsed = device::parseAddress(address.toStdString());
        const bool isUsable = parsed && requireCapability(*parsed, device::Capability::Spo2) &&
                              (!parsed->speed || app.session.preferences().demo);
        if (isUsable && m_probe.startTest(address)) return;
    }
}

std::optional<Percent> SpotOximetry::spo2() const
{
    constexpr int settlingTimeS = 5;
    constexpr Percent greatestDrift = 2;
    const Recording recent = m_probe.lastSamples(settlingTimeS + 1);
    // A device that has been unplugged has no information, but its last samples remain.
    if (recent.duration() < settlingTimeS || !m_probe.snapshot().info) return std::nullopt;

    const cuffless::AuxiliaryChannels channels(recent);
    const Percent latest = channels.spo2PercentAt(recent.duration());
    for (int secondsAgo = 1; secondsAgo <= settlingTimeS; ++secondsAgo) {
        const Percent drift = std::abs(channels.spo2PercentAt(recent.duration() - secondsAgo) - latest);
        if (std::isnan(drift) || drift > greatestDrift) return std::nullopt;
    }
    return std::round(latest);
}

} // namespace sphygma::workflows
