#include "device/drivers/common/module_codec.h"

namespace sphygma::device {

namespace {

/// Modules report the cuff pressure at least twice a second, so a pause this long means that the link is lost.
constexpr Seconds cuffPressureTimeout = 6;

Error describeModuleFault(ModuleFault fault)
{
    using enum ModuleFault;
    switch (fault) {
    case Stopped: return {ErrorKind::Aborted, Message::tr("The module stopped the measurement. Measure again.")};
    case OverPressure:
        return {ErrorKind::PressureLimit,
                Message::tr("The cuff pressure was too high, and the module vented the cuff. Keep the arm still.")};
    case Loose:
        return {
            ErrorKind::LooseCuff,
            Message::tr("The cuff is loose, not connected, or fills too slowly. Wrap it snugly and check the hose.")};
    case Leak:
        return {ErrorKind::Leak, Message::tr("The cuff is leaking. Check the cuff, the hose and the connectors.")};
    case Blocked:
        return {ErrorKind::ValveStuck,
                Message::tr("There is a pneumatic fault or a blockage. Check the hose for a kink.")};
    case Timeout:
        return {ErrorKind::TimeLimit,
                Message::tr("The measurement timed out, or too few pulses were detected. Let the arm rest.")};
    case WeakPulse:
        return {ErrorKind::NoPulse, Message::tr("The pulse signal is too weak. Check the cuff's size and fit.")};
    case Movement:
        return {ErrorKind::Movement,
                Message::tr("The signal was disturbed by movement or interference. Keep the arm still.")};
    case OutOfRange:
        return {ErrorKind::Implausible,
                Message::tr("The result is outside the module's measuring range. Measure again.")};
    case HardwareFault:
        return {ErrorKind::Device, Message::tr("The module has a system or power supply fault. Have it serviced.")};
    case Unknown: break;
    }
    return {ErrorKind::Aborted, Message::tr("The module reported a measurement error and gave no reading.")};
}

} // namespace

Error toError(ModuleFault fault, int code)
{
    Error error = describeModuleFault(fault);
    //: %1 is an error message, %2 the manufacturer's code for it.
    return {error.kind, Message::tr("%1 (Module error code: %2.)").arg(std::move(error.message)).arg(code)};
}

ModuleCodec::ModuleCodec(DeviceInfo info, Seconds pause, Bytes abort)
    : m_info(std::move(info)), m_commandInterval(pause), m_abortCommand(std::move(abort))
{
    m_info.cuffChannel = m_info.recordingTemplate.channels.size() - 1;
    m_info.hasPump = m_info.isNibpModule = true;
}

void ModuleCodec::submitCommand(const Command& command, Seconds now)
{
    if (const auto* measure = std::get_if<MeasureCommand>(&command)) {
        std::ranges::move(startCommands(measure->age), std::back_inserter(m_queue));
        m_stage = Stage::Starting;
        m_status = {};
        m_hasFinished = false;
    } else if (std::holds_alternative<VentCommand>(command)) {
        m_queue.clear();
        m_stage = m_stage >= Stage::Measuring ? Stage::Aborting : Stage::Idle;
        write(m_abortCommand);
        m_abortAgainAt = now + 1;
    }
    postStatus();
}

void ModuleCodec::handleTick()
{
    // Some modules send nothing until a measurement is started.
    if (hasReceivedFrame() || now() > 1.2) reportModuleInfo();
    if (isIdentified()) addSamplesUpToNow();
    if (m_stage == Stage::Aborting && m_hasFinished && timeSinceCuffPressure() > 1.5 &&
        m_cuffPressure < cuffPressureLimit(AgeGroup::Adult)) {
        m_stage = Stage::Idle;
        postStatus();
    }
    if (m_stage >= Stage::Measuring && timeSinceCuffPressure() > cuffPressureTimeout) {
        sendAbort();
        failConnection(Message::tr("The module has stopped sending data, and an abort command was sent. If the cuff is "
                                   "still inflated, remove it. Then check the cable."));
    }
    if (m_stage == Stage::Idle) checkTimeout(cuffPressureTimeout);
    if (m_stage == Stage::Aborting && now() >= m_abortAgainAt) sendAbort();
    if (now() < m_readyAt) return;
    if (m_queue.empty()) poll();
    if (m_queue.empty()) return;
    write(m_queue.front());
    m_queue.pop_front();
    m_readyAt = now() + m_commandInterval;
    m_lastCommandTime = now();
    if (m_stage != Stage::Starting || !m_queue.empty()) return;
    m_stage = Stage::Measuring;
    m_cuffPressureTime = now();
}

void ModuleCodec::sendAbort()
{
    write(m_abortCommand);
    m_abortAgainAt = now() + 1;
}

void ModuleCodec::addSamplesUpToNow()
{
    const Seconds step = 1 / m_info.recordingTemplate.channels.front().rate;
    for (m_sampledUpTo = m_sampledUpTo.value_or(now()); *m_sampledUpTo <= now(); *m_sampledUpTo += step)
        addSamples({cuffPressure()});
}

void ModuleCodec::updateCuffPressure(MmHg pressure)
{
    m_cuffPressure = pressure;
    m_cuffPressureTime = now();
    if (m_stage < Stage::Measuring) return;
    m_status.peakPressure = std::max(m_status.peakPressure, pressure);
    if (m_stage == Stage::Aborting && pressure < emptyCuffPressure) m_stage = Stage::Idle;
    postStatus();
}

double ModuleCodec::cuffPressure() const
{
    // Between measurements some modules are polled only every few seconds.
    return timeSinceCuffPressure() < (m_stage < Stage::Measuring ? 5 : 2) ? m_cuffPressure : missing;
}

void ModuleCodec::finishMeasurement(Result<clinical::Vitals> result)
{
    if (m_stage < Stage::Measuring) return;
    if (m_stage == Stage::Measuring) {
        if (result && !wasInflated())
            result = fail(ErrorKind::Implausible,
                          Message::tr("The module reported values although the cuff was never inflated. They belong to "
                                      "an earlier measurement. Measure again."));
        // An error may also be stale while the pump is still running, so the measurement is aborted explicitly.
        m_abortAgainAt = now() + 2;
        if (!result) sendAbort();
        m_status.result = std::move(result);
    }
    m_hasFinished = true;
    m_stage = m_cuffPressure >= emptyCuffPressure ? Stage::Aborting : Stage::Idle;
    postStatus();
}

void ModuleCodec::postStatus()
{
    m_status.isBusy = m_stage != Stage::Idle;
    events().module = m_status;
}

clinical::Vitals makeVitals(int systolic, int diastolic, int mean, int pulse)
{
    const auto unlessZero = [](int value) { return value > 0 ? std::optional<double>(value) : std::nullopt; };
    return {static_cast<MmHg>(systolic), static_cast<MmHg>(diastolic), unlessZero(mean), unlessZero(pulse)};
}

DeviceInfo cuffOnlyDeviceInfo()
{
    return makeDeviceInfo(10, {{"cuff", "mmHg"}});
}

} // namespace sphygma::device
