#include "device/drivers/common/module_codec.h"

namespace sphygma::device {

namespace {

/// Modules tell their cuff's pressure twice a second or more.
constexpr Seconds cuffPatience = 6;

Error plainErrorOf(ModuleFault fault)
{
    using enum ModuleFault;
    switch (fault) {
    case Stopped: return {ErrorKind::Aborted, Message::tr("The module stopped the measurement. Measure again.")};
    case OverPressure:
        return {ErrorKind::PressureLimit,
                Message::tr("The cuff's pressure was too high, and the module vented it. Keep the arm still.")};
    case Loose:
        return {
            ErrorKind::Loose,
            Message::tr("The cuff is loose, not connected, or fills too slowly. Wrap it snugly and check the hose.")};
    case Leak: return {ErrorKind::Leak, Message::tr("The cuff has a leak. Check the cuff, the hose and its plugs.")};
    case Blocked:
        return {ErrorKind::ValveStuck,
                Message::tr("There is a pneumatic fault or a blockage. Check the hose for a kink.")};
    case TooLong:
        return {ErrorKind::TimeLimit,
                Message::tr("The measurement took too long, or found too few pulses. Let the arm rest.")};
    case WeakPulse:
        return {ErrorKind::NoPulse, Message::tr("The pulse signal is too weak. Check the cuff's size and fit.")};
    case Movement:
        return {ErrorKind::Movement,
                Message::tr("Movement or interference made the signal erratic. Keep the arm still.")};
    case OutOfRange:
        return {ErrorKind::Implausible, Message::tr("The result is out of the module's range. Measure again.")};
    case Broken: return {ErrorKind::Device, Message::tr("The module has a system or supply fault. Have it serviced.")};
    case Unknown: break;
    }
    return {ErrorKind::Aborted, Message::tr("The module reports a measurement error, and gave no reading.")};
}

} // namespace

Error errorOf(ModuleFault fault, int code)
{
    Error error = plainErrorOf(fault);
    return {error.kind, Message::tr("%1 (The module's code is %2.)").arg(std::move(error.message)).arg(code)};
}

ModuleCodec::ModuleCodec(DeviceInfo info, Seconds pause, Bytes abort)
    : m_info(std::move(info)), m_pause(pause), m_abort(std::move(abort))
{
    m_info.cuffChannel = m_info.blank.channels.size() - 1;
    m_info.hasPump = m_info.readsItself = true;
}

void ModuleCodec::command(const Command& command, Seconds now)
{
    if (const auto* measure = std::get_if<MeasureCommand>(&command)) {
        std::ranges::move(commandsToStart(measure->age), std::back_inserter(m_queue));
        m_stage = Stage::Starting;
        m_status = {};
        m_concluded = false;
    } else if (std::holds_alternative<VentCommand>(command)) {
        m_queue.clear();
        m_stage = m_stage >= Stage::Measuring ? Stage::Aborting : Stage::Idle;
        write(m_abort);
        m_abortAgainAt = now + 1;
    }
    postStatus();
}

void ModuleCodec::passTime()
{
    // Some say nothing until they are started.
    if (wasHeard() || now() > 1.2) greetNow();
    if (greeted()) addMomentsUpToNow();
    if (m_stage == Stage::Aborting && m_concluded && sinceCuff() > 1.5 && m_cuff < ceilingFor(AgeGroup::Adult)) {
        m_stage = Stage::Idle;
        postStatus();
    }
    if (m_stage >= Stage::Measuring && sinceCuff() > cuffPatience) {
        sendAbort();
        giveUp(Message::tr("The module has fallen silent, and was told to abort. If the cuff is still tight, take it "
                           "off. Then check the cable."));
    }
    if (m_stage == Stage::Idle) giveUpAfter(cuffPatience);
    if (m_stage == Stage::Aborting && now() >= m_abortAgainAt) sendAbort();
    if (now() < m_readyAt) return;
    if (m_queue.empty()) poll();
    if (m_queue.empty()) return;
    write(m_queue.front());
    m_queue.pop_front();
    m_readyAt = now() + m_pause;
    m_commandedAt = now();
    if (m_stage != Stage::Starting || !m_queue.empty()) return;
    m_stage = Stage::Measuring;
    m_cuffAt = now();
}

void ModuleCodec::sendAbort()
{
    write(m_abort);
    m_abortAgainAt = now() + 1;
}

void ModuleCodec::addMomentsUpToNow()
{
    const Seconds step = 1 / m_info.blank.channels.front().rate;
    for (m_sampledUpTo = m_sampledUpTo.value_or(now()); *m_sampledUpTo <= now(); *m_sampledUpTo += step)
        addMoment({cuff()});
}

void ModuleCodec::noteCuff(MmHg pressure)
{
    m_cuff = pressure;
    m_cuffAt = now();
    if (m_stage < Stage::Measuring) return;
    m_status.highest = std::max(m_status.highest, pressure);
    if (m_stage == Stage::Aborting && pressure < emptyCuff) m_stage = Stage::Idle;
    postStatus();
}

double ModuleCodec::cuff() const
{
    // At rest some are asked only every few seconds.
    return sinceCuff() < (m_stage < Stage::Measuring ? 5 : 2) ? m_cuff : missing;
}

void ModuleCodec::conclude(Result<clinical::Vitals> verdict)
{
    if (m_stage < Stage::Measuring) return;
    if (m_stage == Stage::Measuring) {
        if (verdict && !wasInflated())
            verdict = fail(
                ErrorKind::Implausible,
                Message::tr(
                    "The module gave numbers, but its cuff was never inflated. They are old ones. Measure again."));
        // An error may be an old one too, and the pump still running.
        m_abortAgainAt = now() + 2;
        if (!verdict) sendAbort();
        m_status.verdict = std::move(verdict);
    }
    m_concluded = true;
    m_stage = m_cuff >= emptyCuff ? Stage::Aborting : Stage::Idle;
    postStatus();
}

void ModuleCodec::postStatus()
{
    m_status.atWork = m_stage != Stage::Idle;
    inbox().module = m_status;
}

clinical::Vitals vitalsOf(int systolic, int diastolic, int mean, int pulse)
{
    const auto unlessZero = [](int value) { return value > 0 ? std::optional<double>(value) : std::nullopt; };
    return {static_cast<MmHg>(systolic), static_cast<MmHg>(diastolic), unlessZero(mean), unlessZero(pulse)};
}

DeviceInfo bareModuleInfo()
{
    return infoWith(10, {{"cuff", "mmHg"}});
}

} // namespace sphygma::device
