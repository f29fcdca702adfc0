#include "device/inflation/guard.h"

#include "core/signal/series.h"

namespace sphygma::device {
namespace {

/// A sensor on a cuff that is being filled or emptied changes well within this.
constexpr Seconds frozenFor = 1.2;

} // namespace

Guard::Guard(AgeGroup age, Hertz rate) : m_ceiling(ceilingFor(age)), m_rate(rate) {}

std::optional<Error> Guard::check(std::span<const float> samples, Seconds inflatedFor)
{
    for (const float sample : samples) {
        if (sample > m_ceiling) return errorFor(wire::Cause::PressureLimit);
        if (std::isnan(sample) || sample == m_last) {
            ++m_unchanged;
            continue;
        }
        m_last = sample;
        m_unchanged = 0;
    }
    if (real(m_unchanged) > frozenFor * m_rate)
        return Error{ErrorKind::SensorStuck,
                     Message::tr("The pressure sensor is stuck, or its samples are lost on the line. The cuff "
                                 "was vented. If this happens again, have the device serviced.")};
    if (inflatedFor > longestInflation) return errorFor(wire::Cause::TimeLimit);
    return std::nullopt;
}

Error errorFor(wire::Cause cause)
{
    switch (cause) {
    case wire::Cause::PressureLimit:
        return {ErrorKind::PressureLimit,
                Message::tr("The pressure reached its limit, from movement or a stuck pump, and the cuff was "
                            "vented. Keep the arm still and measure again.")};
    case wire::Cause::PressureSwitch:
        return {ErrorKind::PressureLimit,
                Message::tr("The over-pressure switch vented the cuff: the pump or the sensor is faulty. Do "
                            "not use the device until it has been serviced.")};
    case wire::Cause::TimeLimit:
        return {ErrorKind::TimeLimit,
                Message::tr("The cuff was vented at its time limit. Let the arm rest, and measure again.")};
    case wire::Cause::PumpStuck:
        return {ErrorKind::PumpStuck,
                Message::tr("The pump is stuck on. Its supply was cut and the cuff vented. Do not use the device "
                            "until it has been serviced.")};
    case wire::Cause::ValveStuck:
        return {ErrorKind::ValveStuck,
                Message::tr("The valve is stuck, or the hose is kinked. The second valve vented the cuff. If the "
                            "hose is free, have the device serviced.")};
    case wire::Cause::Leak:
        return {
            ErrorKind::Leak,
            Message::tr(
                "The cuff has a leak: the pump cannot raise the pressure. Check the cuff, the hose and its plugs.")};
    case wire::Cause::Loose:
        return {ErrorKind::Loose,
                Message::tr("The cuff does not fill: it is loose, not connected, or has a large leak. Wrap it snugly "
                            "and check the hose.")};
    case wire::Cause::Watchdog:
        return {ErrorKind::Device, Message::tr("The device stopped hearing this computer, and vented the cuff. Check "
                                               "the cable: the line may be noisy.")};
    default:
        return {ErrorKind::Device, Message::tr("The device vented the cuff without being told to. Measure again.")};
    }
}

} // namespace sphygma::device
