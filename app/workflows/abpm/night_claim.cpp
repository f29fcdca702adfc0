#include "app/workflows/abpm/night_claim.h"

#include "app/records/pending/pending_saves.h"
#include "app/records/service/equipment.h"
#include "app/records/store/process_lock.h"
#include "app/workflows/baroreflex/unsaved_study.h"
#include "device/worker/device_address.h"

#include <QSysInfo>

namespace sphygma::workflows {

using records::unwrap;

namespace {

device::Capability requiredCapability(trigger::TriggerSignal signal)
{
    if (signal == trigger::TriggerSignal::Pwv) return device::Capability::PulseArrival;
    return signal == trigger::TriggerSignal::Spo2 ? device::Capability::Spo2 : device::Capability::PulseWave;
}

std::shared_ptr<QLockFile> lockNight(const records::DatabaseLocation& location, const records::Night& night)
{
    const std::filesystem::path folder = UnsavedStudy::folderFor(location);
    std::error_code runsWithoutLock;
    std::filesystem::create_directories(folder, runsWithoutLock);
    return records::tryLock(folder / (night.uid.toString(QUuid::WithoutBraces).toStdString() + ".night"));
}

} // namespace

bool isSimulated(const QString& address)
{
    return address.trimmed().startsWith(u"sim", Qt::CaseInsensitive) ||
           address.trimmed().startsWith(u"replay", Qt::CaseInsensitive);
}

Result<ClaimedNight> beginLocalNight(records::Records& records, records::Night night, records::BaselineSource start)
{
    return records::catchErrors([&] {
        const device::DeviceAddress cuff = unwrap(device::parseAddress(night.device.toStdString()));
        unwrap(requireCapability(cuff, device::Capability::Cuff));
        if (!night.sensor.isEmpty())
            unwrap(requireCapability(unwrap(device::parseAddress(night.sensor.toStdString())),
                                     requiredCapability(night.plan.choice.signal)));
        if (night.sensor == night.device) night.sensor.clear();
        night.simulated = isSimulated(night.device) || isSimulated(night.sensor);
        if (night.plan.choice.signal == trigger::TriggerSignal::Pwv && !night.plan.choice.distance)
            records::throwError(ErrorKind::Usage,
                                Message::tr("Pulse wave velocity requires the distance between the two pulse sites."));
        for (const records::Night& other : unwrap(loadUnfinishedNights(records)))
            if (other.patient == night.patient)
                records::throwError(
                    ErrorKind::Conflict,
                    //: %1 is the session's number, %2 a computer's name.
                    Message::tr("This patient's nocturnal monitoring %1 on workstation %2 has not ended. End it first.")
                        .arg(std::to_underlying(other.key))
                        .arg(records::verbatim(other.workstation)));
        night.workstation = QSysInfo::machineHostName();
        return unwrap(claimNight(records, unwrap(beginNight(records, night, start)).night.key));
    });
}

Result<ClaimedNight> claimNight(records::Records& records, records::NightKey key)
{
    const auto devices = loadServiceStatuses(records);
    if (!devices) return std::unexpected(devices.error());
    return records.read(records::Permission::PatientCare, [&](records::Connection& db) {
        records::StoredNight stored = queryNight(db, key);
        appendPendingChunks(records.location(), stored);
        const records::Night& night = stored.night;
        if (night.ending)
            records::throwError(ErrorKind::Conflict, Message::tr("This nocturnal monitoring has already ended."));
        if (night.workstation != QSysInfo::machineHostName())
            records::throwError(ErrorKind::Conflict,
                                Message::tr("The devices for this nocturnal monitoring are connected to workstation "
                                            "%1, so it can be resumed only there.")
                                    .arg(records::verbatim(night.workstation)));
        auto lock = lockNight(records.location(), night);
        if (!lock)
            records::throwError(ErrorKind::Conflict,
                                Message::tr("This nocturnal monitoring is running in another instance of Sphygma."));
        records::Patient patient = queryPatient(db, night.patient);
        return ClaimedNight{std::move(stored), std::move(patient), std::move(lock), *devices};
    });
}

Result<std::vector<records::Night>> findInterruptedNights(records::Records& records)
{
    auto nights = loadUnfinishedNights(records);
    if (nights)
        std::erase_if(*nights, [&records](const records::Night& night) {
            return night.workstation != QSysInfo::machineHostName() || !lockNight(records.location(), night);
        });
    return nights;
}

} // namespace sphygma::workflows
