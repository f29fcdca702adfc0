#include "device/inflation/cuff_safety_monitor.h"

#include "core/signal/series.h"

namespace sphygma::device {
namespace {

/// While the cuff inflates or deflates, a working sensor's value changes well within this time.
constexpr Seconds stuckSensorTimeout = 1.2;

} // namespace

CuffSafetyMonitor::CuffSafetyMonitor(AgeGroup age, Hertz rate) : m_ceiling(cuffPressureLimit(age)), m_rate(rate) {}

std::optional<Error> CuffSafetyMonitor::check(std::span<const float> samples, Seconds inflatedFor)
{
    for (const float sample : samples) {
        if (sample > m_ceiling) return toError(wire::VentCause::PressureLimit);
        if (std::isnan(sample) || sample == m_last) {
            ++m_unchangedSamples;
            continue;
        }
        m_last = sample;
        m_unchangedSamples = 0;
    }
    if (toDouble(m_unchangedSamples) > stuckSensorTimeout * m_rate)
        return Error{ErrorKind::SensorStuck,
                     Message::tr("The pressure sensor is stuck, or its samples are lost in transmission. The cuff was "
                                 "vented. If this happens again, have the device serviced.")};
    if (inflatedFor > maxInflationTime) return toError(wire::VentCause::TimeLimit);
    return std::nullopt;
}

Error toError(wire::VentCause cause)
{
    switch (cause) {
    case wire::VentCause::PressureLimit:
        return {ErrorKind::PressureLimit,
                Message::tr("The cuff pressure reached its limit because of movement or a stuck pump, and the cuff was "
                            "vented. Keep the arm still and measure again.")};
    case wire::VentCause::PressureSwitch:
        return {ErrorKind::PressureLimit,
                Message::tr("The over-pressure switch vented the cuff: the pump or the sensor is faulty. Do "
                            "not use the device until it has been serviced.")};
    case wire::VentCause::TimeLimit:
        return {ErrorKind::TimeLimit, Message::tr("The cuff was vented because the maximum inflation time was reached. "
                                                  "Let the arm rest, and measure again.")};
    case wire::VentCause::PumpStuck:
        return {ErrorKind::PumpStuck, Message::tr("The pump does not switch off. Its power was cut and the cuff was "
                                                  "vented. Do not use the device until it has been serviced.")};
    case wire::VentCause::ValveStuck:
        return {ErrorKind::ValveStuck, Message::tr("The valve is stuck, or the hose is kinked. The second valve vented "
                                                   "the cuff. If the hose is not kinked, have the device serviced.")};
    case wire::VentCause::Leak:
        return {ErrorKind::Leak, Message::tr("The cuff is leaking: the pump cannot raise the pressure. Check the cuff, "
                                             "the hose and the connectors.")};
    case wire::VentCause::Loose:
        return {ErrorKind::LooseCuff, Message::tr("The cuff does not inflate: it is loose, not connected, or has a "
                                                  "large leak. Wrap it snugly and check the hose.")};
    case wire::VentCause::Watchdog:
        return {ErrorKind::Device, Message::tr("The device lost contact with this computer and vented the cuff. Check "
                                               "the cable: there may be interference on the line.")};
    default: return {ErrorKind::Device, Message::tr("The device vented the cuff unexpectedly. Measure again.")};
    }
}

} // namespace sphygma::device
