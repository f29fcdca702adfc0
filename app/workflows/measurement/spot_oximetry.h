#pragma once

#include "app/workflows/devices/device_probe.h"
#include "app/workflows/session/app_context.h"

namespace sphygma::workflows {

/// Reads a spot value of SpO2 from a connected oximeter for as long as it exists.
class SpotOximetry : public QObject {
    Q_OBJECT

public:
    /// Uses the acquisition unit if it can measure SpO2, and otherwise the selected device. It reads nothing while an
    /// activity holds the devices. The simulator and replayed files are read only for the demo database.
    SpotOximetry(AppContext& app, const QString& acquisitionUnit, QObject* parent);

    bool isListening() const { return m_probe.isTesting(); }
    /// Returns the current value, unless the oximeter has none or it has not settled yet.
    std::optional<Percent> spo2() const;

Q_SIGNALS:
    void updated();

private:
    DeviceProbe m_probe;
};

} // namespace sphygma::workflows
