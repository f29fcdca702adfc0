#include "ui/presentation/text/device_wording.h"

#include "ui/presentation/text/record_wording.h"
#include "ui/presentation/text/service_wording.h"
#include "ui/presentation/text/wording.h"

namespace sphygma::ui {

QString DeviceWording::activityOf(const device::Snapshot& snapshot)
{
    using device::Phase;
    if (snapshot.progress.service) return ServiceWording::of(*snapshot.progress.service);
    switch (snapshot.progress.phase) {
    case Phase::Waiting:
        return snapshot.restLeft > 0 ? tr("Resting the arm: %1 s").arg(Wording::number(std::ceil(snapshot.restLeft)))
                                     : tr("Starting");
    case Phase::Filling:
    case Phase::Inflating: return tr("Inflating");
    case Phase::Deflating: return tr("Deflating");
    case Phase::PumpingHigher: return tr("Pumping higher");
    case Phase::Venting: return tr("Letting go");
    case Phase::Recording: return of(snapshot.progress.advice);
    case Phase::Analysing: return tr("Analysing");
    case Phase::Idle: break;
    }
    return {};
}

QString DeviceWording::of(device::Advice advice)
{
    using device::Advice;
    switch (advice) {
    case Advice::Pump: return tr("Pump the cuff up");
    case Advice::PumpHigher: return tr("Too low: pump higher");
    case Advice::OpenValve: return tr("Open the valve a little");
    case Advice::Slower: return tr("Too fast: close the valve a little");
    case Advice::GoodPace: return tr("Good pace");
    case Advice::Faster: return tr("Too slow: open the valve more");
    case Advice::LetGo: return tr("Done: let all the air out");
    case Advice::LetGoNow: return tr("At the limit: let all the air out now");
    case Advice::None: break;
    }
    return tr("Recording");
}

QString DeviceWording::stateOf(const device::Snapshot& snapshot)
{
    if (!snapshot.info) return snapshot.problem ? tr("No device. Sphygma keeps looking for it") : tr("Connecting…");
    const device::DeviceInfo& info = *snapshot.info;
    QStringList facts{info.hasPump ? tr("Cuff controller connected") : tr("Sensor connected")};
    if (info.readsItself) facts = {tr("Cuff module")};
    if (info.blank.origin == Origin::Simulated)
        facts = {tr("Simulated device")};
    else if (!info.serial.empty())
        facts.append(tr("No. %1").arg(QString::fromStdString(info.serial)));
    if (info.blank.cuff.kind) facts.append(info.blank.cuff.kind == CuffKind::Shell ? tr("shell cuff") : tr("air cuff"));
    if (snapshot.restLeft > 0 && snapshot.progress.phase == device::Phase::Idle)
        facts.append(tr("the arm rests for %1 s").arg(Wording::number(std::ceil(snapshot.restLeft))));
    return Wording::row(facts);
}

QString DeviceWording::abilityName(device::Ability ability)
{
    using enum device::Ability;
    switch (ability) {
    case Cuff: return tr("cuff readings");
    case Ecg: return tr("ECG");
    case PulseWave: return tr("pulse wave");
    case Transit: return tr("transit time");
    case Spo2: return tr("SpO2");
    case Service: return tr("service tests");
    }
    return {};
}

QString DeviceWording::abilitiesOf(const device::Address& address)
{
    if (address.driver == nullptr) return tr("It tells what it can do when it is connected.");
    QStringList abilities;
    for (const device::Ability ability : address.driver->abilities)
        abilities.append(abilityName(ability));
    return tr("%1: %2. This driver has not been tried on hardware.")
        .arg(QString::fromUtf8(address.driver->products), abilities.join(tr(", ")));
}

QString DeviceWording::connectionOf(const device::Snapshot& snapshot, const Recording& recent)
{
    if (snapshot.problem) return Wording::of(snapshot.problem->message);
    QStringList lines;
    bool heard = false;
    for (const Channel& channel : recent.channels) {
        const bool silent = channel.samples.empty() || std::isnan(channel.samples.back());
        const QString name = Wording::channel(channel.name);
        heard = heard || !silent;
        if (channel.unit != "mmHg" && channel.unit != "/min" && channel.name != "SpO2") continue;
        lines.append(silent ? tr("%1: no value").arg(name)
                            : tr("%1: %2 %3")
                                  .arg(name, Wording::number(std::round(channel.samples.back()) + 0.0),
                                       QString::fromStdString(channel.unit)));
    }
    if (!snapshot.info) return stateOf(snapshot);
    lines.prepend(heard ? tr("The connection works. %1").arg(stateOf(snapshot))
                        : tr("There is no signal yet. Is the sensor on?"));
    return lines.join(u'\n');
}

} // namespace sphygma::ui
