#include "app/workflows/abpm/night_claim.h"

#include "app/records/backlog/backlog.h"
#include "app/records/service/equipment.h"
#include "app/workflows/baroreflex/unfiled_study.h"
#include "app/workflows/session/process_lock.h"
#include "device/station/address.h"

#include <QSysInfo>

namespace sphygma::workflows {

using records::must;

namespace {

device::Ability abilityFor(trigger::Signal signal)
{
    if (signal == trigger::Signal::Pwv) return device::Ability::Transit;
    return signal == trigger::Signal::Spo2 ? device::Ability::Spo2 : device::Ability::PulseWave;
}

std::shared_ptr<QLockFile> lockNight(const records::Location& location, const records::Night& night)
{
    const std::filesystem::path folder = UnfiledStudy::folderFor(location);
    std::error_code runsWithoutLock;
    std::filesystem::create_directories(folder, runsWithoutLock);
    return tryLock(folder / (night.uid.toString(QUuid::WithoutBraces).toStdString() + ".night"));
}

} // namespace

bool isSimulated(const QString& address)
{
    return address.trimmed().startsWith(u"sim", Qt::CaseInsensitive) ||
           address.trimmed().startsWith(u"replay", Qt::CaseInsensitive);
}

Result<ClaimedNight> beginNightHere(records::Records& records, records::Night night, records::StartFrom start)
{
    return records::attempt([&] {
        const device::Address cuff = must(device::parseAddress(night.device.toStdString()));
        must(checkCan(cuff, device::Ability::Cuff));
        if (!night.sensor.isEmpty())
            must(
                checkCan(must(device::parseAddress(night.sensor.toStdString())), abilityFor(night.plan.choice.signal)));
        if (night.sensor == night.device) night.sensor.clear();
        night.simulated = isSimulated(night.device) || isSimulated(night.sensor);
        if (night.plan.choice.signal == trigger::Signal::Pwv && !night.plan.choice.distance)
            records::refuse(ErrorKind::Usage,
                            Message::tr("Pulse wave velocity needs the distance between the two pulse sites."));
        for (const records::Night& other : must(unfinishedNights(records)))
            if (other.patient == night.patient)
                records::refuse(ErrorKind::Conflict,
                                Message::tr("This patient's night %1, on %2, has not ended. End it first.")
                                    .arg(std::to_underlying(other.key))
                                    .arg(records::verbatim(other.workstation)));
        night.workstation = QSysInfo::machineHostName();
        return must(claimNight(records, must(beginNight(records, night, start)).night.key));
    });
}

Result<ClaimedNight> claimNight(records::Records& records, records::NightKey key)
{
    const auto devices = standingsIn(records);
    if (!devices) return std::unexpected(devices.error());
    return records.read(records::Right::Care, [&](records::Connection& db) {
        records::StoredNight stored = nightIn(db, key);
        addKeptPieces(records.location(), stored);
        const records::Night& night = stored.night;
        if (night.ending) records::refuse(ErrorKind::Conflict, Message::tr("This night has ended."));
        if (night.workstation != QSysInfo::machineHostName())
            records::refuse(ErrorKind::Conflict,
                            Message::tr("This night's devices are on %1, so it can go on only there.")
                                .arg(records::verbatim(night.workstation)));
        auto lock = lockNight(records.location(), night);
        if (!lock) records::refuse(ErrorKind::Conflict, Message::tr("Another program is running this night."));
        records::Patient patient = patientIn(db, night.patient);
        return ClaimedNight{std::move(stored), std::move(patient), std::move(lock), *devices};
    });
}

Result<std::vector<records::Night>> interruptedNights(records::Records& records)
{
    auto nights = unfinishedNights(records);
    if (nights)
        std::erase_if(*nights, [&records](const records::Night& night) {
            return night.workstation != QSysInfo::machineHostName() || !lockNight(records.location(), night);
        });
    return nights;
}

} // namespace sphygma::workflows
