#include "app/workflows/abpm/night_request.h"

#include "app/workflows/abpm/night_runner.h"

namespace sphygma::workflows {
namespace {

using records::unwrap;

std::optional<ClaimedNight> claimInterrupted(records::Records& records, const NightRequest& request)
{
    if (request.ifInterrupted == NightRequest::IfInterrupted::Refuse) return std::nullopt;
    for (const records::Night& night : unwrap(findInterruptedNights(records)))
        if (night.patient == request.night.patient) return unwrap(claimNight(records, night.key));
    return std::nullopt;
}

bool shouldResume(const ClaimedNight& claimed, const NightRequest& request, const QDateTime& now)
{
    return request.ifInterrupted == NightRequest::IfInterrupted::Resume &&
           computeResumeTime(claimed.stored, now) < claimed.stored.night.plan.length;
}

/// Switches a resumed night to the requested devices, because a port's name may change after a restart. Switching
/// between real and simulated devices is refused.
void replaceDevices(records::Night& night, const records::Night& wanted)
{
    if (isSimulated(wanted.device) != isSimulated(night.device) ||
        isSimulated(wanted.sensor) != isSimulated(night.sensor))
        records::throwError(ErrorKind::Conflict,
                            //: %1 is the session's number.
                            Message::tr("Nocturnal monitoring %1 is unfinished, and real and simulated devices cannot "
                                        "be mixed in it. End it before starting a new one.")
                                .arg(std::to_underlying(night.key)));
    night.device = wanted.device;
    night.sensor = wanted.sensor == wanted.device ? QString() : wanted.sensor;
}

Result<std::shared_ptr<const device::DeviceInfo>> identifyDevice(JobPool& pool, const QString& address,
                                                                 const std::stop_token& stop)
{
    constexpr int attempts = 100;
    constexpr std::chrono::milliseconds wait(100);
    auto parsed = device::parseAddress(address.toStdString());
    if (!parsed) return std::unexpected(parsed.error());
    const device::DeviceWorker worker(pool, std::move(*parsed));
    for (int attempt = 0; attempt < attempts && !stop.stop_requested(); ++attempt) {
        const device::DeviceSnapshot found = worker.waitFor(
            [](const device::DeviceSnapshot& snapshot) { return snapshot.info || snapshot.connectionError; }, wait);
        if (found.connectionError) return std::unexpected(*found.connectionError);
        if (found.info) return found.info;
    }
    return nullptr;
}

} // namespace

Result<bool> resumesInterruptedNight(records::Records& records, const NightRequest& request)
{
    return records::catchErrors([&] {
        const auto claimed = claimInterrupted(records, request);
        return claimed && shouldResume(*claimed, request, records.now());
    });
}

Result<void> checkNightDevices(JobPool& pool, const records::Night& night,
                               std::span<const service::ServiceStatus> equipment, const std::stop_token& stop)
{
    for (const QString& address : {night.device, night.sensor}) {
        if (address.isEmpty()) continue;
        const auto info = identifyDevice(pool, address, stop);
        if (!info) return std::unexpected(info.error());
        if (!*info) continue;
        if (findServiceStatus(equipment, (*info)->identity).blocked) return std::unexpected(service::blockedError());
        if (address == night.device && !(*info)->hasPump)
            return fail(ErrorKind::Device,
                        Message::tr("This device has no pump, so it cannot take readings automatically."));
    }
    return {};
}

Result<PreparedNight> prepareNight(records::Records& records, const NightRequest& request)
{
    return records::catchErrors([&]() -> PreparedNight {
        Warnings notes;
        if (auto claimed = claimInterrupted(records, request)) {
            const records::NightKey key = claimed->stored.night.key;
            if (shouldResume(*claimed, request, records.now())) {
                replaceDevices(claimed->stored.night, request.night);
                return {
                    std::move(*claimed),
                    //: %1 is the session's number.
                    {Message::tr(
                         "Nocturnal monitoring %1 had been interrupted, and was resumed with its original settings.")
                         .arg(std::to_underlying(key))}};
            }
            unwrap(endNight(records, key));
            notes.push_back(
                //: %1 is the session's number.
                Message::tr(
                    "Nocturnal monitoring %1 had been interrupted. It has now been ended, and its readings are kept.")
                    .arg(std::to_underlying(key)));
        }
        records::Night night = request.night;
        if (!night.at.isValid()) night.at = records.now();
        return {unwrap(beginLocalNight(records, night, request.start)), std::move(notes)};
    });
}

} // namespace sphygma::workflows
