#include "device/worker/reference_manometer.h"

#include "core/base/paths.h"
#include "core/base/text.h"
#include "core/formats/text/cells.h"
#include "core/platform/file.h"
#include "core/signal/statistics.h"

#include <cerrno>

namespace sphygma::device {

Result<void> ManualReference::enter(std::string text, MmHg target) const
{
    std::ranges::replace(text, ',', '.');
    const auto pressure = formats::parseNumber(trimmed(text));
    if (!pressure || !std::isfinite(*pressure))
        return fail(ErrorKind::Invalid, Message::tr("\"%1\" is not a number.").arg(text));
    if (std::abs(*pressure - target) > 20 + target / 5)
        return fail(ErrorKind::Invalid, Message::tr("%1 is far from the test point of %2 mmHg. Check your entry, and "
                                                    "that the reference manometer shows mmHg.")
                                            .arg(text)
                                            .arg(target));
    *m_value = *pressure;
    return {};
}

void ManualReference::attachTo(ServicePlan& plan) const
{
    plan.isReferenceManual = true;
    plan.readReference = [value = m_value] {
        const MmHg typed = value->exchange(missing);
        return std::isnan(typed) ? std::nullopt : std::optional(typed);
    };
}

Result<void> readReferenceFrom(JobPool& pool, const std::string& address, ServicePlan& plan)
{
    auto parsed = parseAddress(address);
    if (!parsed) return std::unexpected(parsed.error());
    if (parsed->speed)
        return fail(ErrorKind::Usage, Message::tr("The reference manometer must be an instrument on a serial port, for "
                                                  "example text:/dev/ttyUSB1,rate=10."));
    if (const std::string port = parsed->location.substr(parsed->location.find(':') + 1);
        !platform::hasAccess(pathFromUtf8(port), platform::Access::ReadAndWrite))
        return std::unexpected(portError(port, errno));
    const auto recent = std::make_shared<SignalRingBuffer>();
    const auto worker = std::make_shared<DeviceWorker>(pool, std::move(*parsed));
    worker->setSignalBuffer(recent);
    plan.readReference = [worker, recent, readUpTo = 0.0]() mutable -> std::optional<MmHg> {
        const auto info = worker->snapshot().info;
        const SignalExcerpt fresh = recent->since(std::exchange(readUpTo, recent->end()));
        if (!info || !info->cuffChannel || fresh.recording.channels.empty()) return std::nullopt;
        const Series values =
            withoutMissing(toSeries(fresh.recording.channels.at(*info->cuffChannel).samples, std::identity()));
        return values.empty() ? std::nullopt : std::optional(values.back());
    };
    return {};
}

bool isSimulator(std::string_view address)
{
    return lowerCase(trimmed(address.substr(0, address.find(':')))) == "sim";
}

} // namespace sphygma::device
