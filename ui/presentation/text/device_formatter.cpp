#include "ui/presentation/text/device_formatter.h"

#include "ui/presentation/text/formatter.h"
#include "ui/presentation/text/record_formatter.h"
#include "ui/presentation/text/service_formatter.h"

namespace sphygma::ui {

QString DeviceFormatter::describeActivity(const device::DeviceSnapshot& snapshot)
{
    using device::MeasurementPhase;
    if (snapshot.progress.service) return ServiceFormatter::describeProgress(*snapshot.progress.service);
    switch (snapshot.progress.phase) {
    case MeasurementPhase::Waiting:
        //: %1 is the time until the cuff may be inflated again.
        return snapshot.restLeft > 0 ? tr("Rest interval: %1 s").arg(Formatter::number(std::ceil(snapshot.restLeft)))
                                     : tr("Starting");
    case MeasurementPhase::Filling:
    case MeasurementPhase::Inflating: return tr("Inflating");
    case MeasurementPhase::Deflating: return tr("Deflating");
    //: The cuff is inflated further because its pressure was too low.
    case MeasurementPhase::Reinflating: return tr("Re-inflating");
    //: All air is being released from the cuff.
    case MeasurementPhase::Venting: return tr("Venting");
    case MeasurementPhase::Recording: return instructionText(snapshot.progress.prompt);
    case MeasurementPhase::Analysing: return tr("Analysing");
    case MeasurementPhase::Idle: break;
    }
    return {};
}

QString DeviceFormatter::instructionText(device::InflationPrompt advice)
{
    using device::InflationPrompt;
    switch (advice) {
    case InflationPrompt::Pump: return tr("Inflate the cuff");
    case InflationPrompt::PumpHigher: return tr("Too low: inflate further");
    case InflationPrompt::OpenValve: return tr("Open the valve slightly");
    case InflationPrompt::Slower: return tr("Too fast: close the valve slightly");
    case InflationPrompt::GoodRate: return tr("Good deflation rate");
    case InflationPrompt::Faster: return tr("Too slow: open the valve further");
    case InflationPrompt::Vent: return tr("Done: deflate the cuff fully");
    case InflationPrompt::VentNow: return tr("Limit reached: deflate the cuff fully now");
    case InflationPrompt::None: break;
    }
    //: Status: a recording is in progress.
    return tr("Recording");
}

QString DeviceFormatter::describeStatus(const device::DeviceSnapshot& snapshot)
{
    if (!snapshot.info) return snapshot.connectionError ? tr("No device found. Still searching") : tr("Connecting…");
    const device::DeviceInfo& info = *snapshot.info;
    QStringList facts{info.hasPump ? tr("Cuff controller connected") : tr("Sensor connected")};
    //: A cuff module that computes its own readings.
    if (info.isNibpModule) facts = {tr("NIBP module")};
    if (info.recordingTemplate.origin == Origin::Simulated)
        facts = {tr("Simulated device")};
    else if (!info.serial.empty())
        //: %1 is the serial number of the device.
        facts.append(tr("S/N %1").arg(QString::fromStdString(info.serial)));
    if (info.recordingTemplate.cuff.kind)
        facts.append(info.recordingTemplate.cuff.kind == CuffKind::Shell ? tr("shell cuff") : tr("air cuff"));
    if (snapshot.restLeft > 0 && snapshot.progress.phase == device::MeasurementPhase::Idle)
        facts.append(tr("rest interval: %1 s left").arg(Formatter::number(std::ceil(snapshot.restLeft))));
    return Formatter::joinItems(facts);
}

QString DeviceFormatter::capabilityName(device::Capability ability)
{
    using enum device::Capability;
    switch (ability) {
    case Cuff: return tr("cuff readings");
    case Ecg: return tr("ECG");
    case PulseWave: return tr("pulse wave");
    //: Device capability: pulse arrival time, from synchronous ECG and PPG.
    case PulseArrival: return tr("PAT");
    case Spo2: return tr("SpO2");
    case Service: return tr("service tests");
    }
    return {};
}

QString DeviceFormatter::describeCapabilities(const device::DeviceAddress& address)
{
    if (address.driver == nullptr) return tr("The device reports its capabilities once it is connected.");
    QStringList abilities;
    for (const device::Capability ability : address.driver->capabilities)
        abilities.append(capabilityName(ability));
    //: %1 lists the supported products, %2 their capabilities.
    return tr("%1: %2. This driver has not been tested with real hardware.")
        .arg(QString::fromUtf8(address.driver->products), abilities.join(tr(", ")));
}

QString DeviceFormatter::describeConnectionTest(const device::DeviceSnapshot& snapshot, const Recording& recent)
{
    if (snapshot.connectionError) return Formatter::formatMessage(snapshot.connectionError->message);
    QStringList lines;
    bool hasSignal = false;
    for (const Channel& channel : recent.channels) {
        const bool hasNoValue = channel.samples.empty() || std::isnan(channel.samples.back());
        const QString name = Formatter::channelDisplayName(channel.name);
        hasSignal = hasSignal || !hasNoValue;
        if (channel.unit != "mmHg" && channel.unit != "/min" && channel.name != "SpO2") continue;
        //: %1 is the name of a channel.
        lines.append(hasNoValue ? tr("%1: no value").arg(name)
                                //: %1 is the name of a channel, %2 its value and %3 the unit.
                                : tr("%1: %2 %3")
                                      .arg(name, Formatter::number(std::round(channel.samples.back()) + 0.0),
                                           QString::fromStdString(channel.unit)));
    }
    if (!snapshot.info) return describeStatus(snapshot);
    //: %1 describes the connected device.
    lines.prepend(hasSignal ? tr("The connection works. %1").arg(describeStatus(snapshot))
                            : tr("No signal yet. Check that the sensor is attached."));
    return lines.join(u'\n');
}

} // namespace sphygma::ui
