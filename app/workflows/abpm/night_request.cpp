#include "app/workflows/abpm/night_request.h"

#include "app/workflows/abpm/night_run.h"

namespace sphygma::workflows {
namespace {

using records::must;

std::optional<ClaimedNight> claimInterrupted(records::Records& records, const NightRequest& request)
{
    if (request.ifInterrupted == NightRequest::IfInterrupted::Refuse) return std::nullopt;
    for (const records::Night& night : must(interruptedNights(records)))
        if (night.patient == request.night.patient) return must(claimNight(records, night.key));
    return std::nullopt;
}

bool shouldResume(const ClaimedNight& claimed, const NightRequest& request, const QDateTime& now)
{
    return request.ifInterrupted == NightRequest::IfInterrupted::Resume &&
           resumesAt(claimed.stored, now) < claimed.stored.night.plan.length;
}

/// A port may have another name after a restart, but a simulator must not go on with a person's night.
void replaceDevices(records::Night& night, const records::Night& wanted)
{
    if (isSimulated(wanted.device) != isSimulated(night.device) ||
        isSimulated(wanted.sensor) != isSimulated(night.sensor))
        records::refuse(
            ErrorKind::Conflict,
            Message::tr("Night %1 is unfinished, and ran with another kind of device. Give --new to end it.")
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
    const device::Station station(pool, std::move(*parsed));
    for (int attempt = 0; attempt < attempts && !stop.stop_requested(); ++attempt) {
        const device::Snapshot found =
            station.waitFor([](const device::Snapshot& snapshot) { return snapshot.info || snapshot.problem; }, wait);
        if (found.problem) return std::unexpected(*found.problem);
        if (found.info) return found.info;
    }
    return nullptr;
}

} // namespace

Result<bool> resumesInterruptedNight(records::Records& records, const NightRequest& request)
{
    return records::attempt([&] {
        const auto claimed = claimInterrupted(records, request);
        return claimed && shouldResume(*claimed, request, records.now());
    });
}

Result<void> checkNightDevices(JobPool& pool, const records::Night& night, std::span<const service::Standing> equipment,
                               const std::stop_token& stop)
{
    for (const QString& address : {night.device, night.sensor}) {
        if (address.isEmpty()) continue;
        const auto info = identifyDevice(pool, address, stop);
        if (!info) return std::unexpected(info.error());
        if (!*info) continue;
        if (standingOf(equipment, (*info)->identity).blocked) return std::unexpected(service::blockedError());
        if (address == night.device && !(*info)->hasPump)
            return fail(ErrorKind::Device, Message::tr("This device has no pump, so it takes no readings by itself."));
    }
    return {};
}

Result<PreparedNight> prepareNight(records::Records& records, const NightRequest& request)
{
    return records::attempt([&]() -> PreparedNight {
        Warnings notes;
        if (auto claimed = claimInterrupted(records, request)) {
            const records::NightKey key = claimed->stored.night.key;
            if (shouldResume(*claimed, request, records.now())) {
                replaceDevices(claimed->stored.night, request.night);
                return {std::move(*claimed),
                        {Message::tr("Night %1 had been interrupted, and went on with its own settings.")
                             .arg(std::to_underlying(key))}};
            }
            must(endNight(records, key));
            notes.push_back(
                Message::tr("Night %1 had been interrupted. It is ended now, with the readings that it has.")
                    .arg(std::to_underlying(key)));
        }
        records::Night night = request.night;
        if (!night.at.isValid()) night.at = records.now();
        return {must(beginNightHere(records, night, request.start)), std::move(notes)};
    });
}

} // namespace sphygma::workflows
