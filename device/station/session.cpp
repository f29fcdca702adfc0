#include "device/station/session.h"

#include "device/procedures/hand_reading.h"
#include "device/procedures/module_reading.h"
#include "device/procedures/service_run.h"
#include "device/procedures/spot_reading.h"
#include "device/procedures/timed_recording.h"

#include <spdlog/spdlog.h>

namespace sphygma::device {

Session::Session(std::unique_ptr<Protocol> protocol, Seconds restLeft, Label label)
    : m_protocol(std::move(protocol)), m_label(std::move(label)), m_restOverAt(restLeft), m_restOnDeviceClock(restLeft)
{}

void Session::receive(wire::ByteView bytes, Seconds now)
{
    if (m_fault) return;
    m_protocol->receive(bytes, now);
    takeInbox(now);
}

void Session::tick(Seconds now)
{
    if (m_fault) return;
    m_protocol->tick(now);
    takeInbox(now);
}

void Session::takeInbox(Seconds now)
{
    Inbox inbox = m_protocol->takeInbox();
    m_firstSamples = inbox.greeting ? inbox.samples : std::vector<float>();
    if (inbox.greeting) {
        m_info = std::move(inbox.greeting);
        if (!m_label.serial.empty()) m_info->serial = m_label.serial;
        m_info->identity = m_info->serial.empty() ? m_label.place : m_info->serial;
        if (m_label.played) m_info->blank.origin = Origin::Simulated;
        // A simulator's checks must never count for a real device.
        if (m_info->blank.origin == Origin::Simulated && !m_info->identity.empty() &&
            !m_info->identity.starts_with("SIMULATOR"))
            m_info->identity.insert(0, "SIMULATOR-");
    }
    if (inbox.module) m_module = std::move(inbox.module);
    if (inbox.status) m_status = inbox.status;
    for (const Message& warning : inbox.warnings) {
        m_info->blank.warnings.push_back(warning);
        m_recording.warnings.push_back(warning);
    }
    if (!inbox.samples.empty()) {
        m_sampledAt = now;
        record(inbox.samples);
        if (m_recent) m_recent->add(m_info->blank, inbox.samples);
    }
    if (inbox.fault)
        lose(*inbox.fault, now);
    else
        step(now);
}

void Session::record(std::span<const float> samples)
{
    const std::size_t channels = m_info->blank.channels.size();
    const Hertz rate = m_info->blank.channels.front().rate;
    m_restOnDeviceClock -= real(samples.size() / channels) / rate;

    const auto* timed = std::get_if<RecordingPlan>(&m_task);
    const std::size_t most = timed ? nearestIndex(std::ceil(timed->duration * rate)) : SIZE_MAX;
    const bool recording = busy() && !m_ending && m_procedure->progress().phase != Phase::Waiting;
    for (std::size_t i = 0; i < samples.size(); ++i) {
        const bool ofCuff = i % channels == m_info->cuffChannel;
        if (ofCuff && !std::isnan(samples[i])) m_pressure = samples[i];
        if (!recording) continue;
        if (auto& kept = m_recording.channels[i % channels].samples; kept.size() < most)
            kept.push_back(ofCuff ? static_cast<float>(adjustment().corrected(samples[i])) : samples[i]);
    }
    if (recording && timed && timed->tape) timed->tape->follow(m_recording);
}

void Session::begin(Task task, Seconds now)
{
    m_task = std::move(task);
    m_recording = m_info->blank;
    m_estimatedUpTo = 0;
    m_sampledAt = now;
    m_live.reset();
    m_procedure = procedureForTask();
    if (const auto refusal = whyTaskCannotRun()) m_procedure->lose(*refusal);
    if (std::holds_alternative<RecordingPlan>(m_task)) record(std::exchange(m_firstSamples, {}));
    step(now);
}

std::unique_ptr<Procedure> Session::procedureForTask()
{
    if (const auto* timed = std::get_if<RecordingPlan>(&m_task))
        return std::make_unique<TimedRecording>(timed->duration);
    if (const auto* tests = std::get_if<ServicePlan>(&m_task)) {
        m_standing = standingOf(tests->devices, m_info->identity);
        return std::make_unique<ServiceRun>(*tests, m_standing.adjustment);
    }
    const ReadingPlan& plan = std::get<ReadingPlan>(m_task);
    m_standing = standingOf(plan.devices, m_info->identity);
    if (m_standing.blocked && !plan.forPatient) m_recording.warnings.push_back(service::blockedError().message);
    if (m_standing.overdue) m_recording.warnings.push_back(service::overdueWarning());
    if (m_info->readsItself) return std::make_unique<ModuleReading>(plan.age);
    if (m_info->hasPump) return std::make_unique<SpotReading>(plan, m_recording.channels.front().rate);
    return std::make_unique<HandReading>(plan.age);
}

std::optional<Error> Session::whyTaskCannotRun() const
{
    if (const auto* plan = std::get_if<ReadingPlan>(&m_task)) {
        if (!m_info->cuffChannel)
            return Error{ErrorKind::Device, Message::tr("This device has no cuff. Choose a cuff controller.")};
        if (m_standing.blocked && plan->forPatient) return service::blockedError();
    }
    const auto* tests = std::get_if<ServicePlan>(&m_task);
    if (tests != nullptr && !m_info->serviceable)
        return Error{
            ErrorKind::Device,
            Message::tr(
                "Sphygma cannot work this device's pump and valves, so it cannot run the service tests on it.")};
    if (tests != nullptr && tests->adjust && m_info->readsItself)
        return Error{
            ErrorKind::Usage,
            Message::tr("A module computes its readings itself, so Sphygma cannot adjust it. Have its maker do that.")};
    return std::nullopt;
}

service::Adjustment Session::adjustment() const
{
    return std::holds_alternative<ReadingPlan>(m_task) ? m_standing.adjustment : service::Adjustment();
}

void Session::send(Command command, Seconds now)
{
    // The controller's ceiling is by its bare sensor, and an adjustment may only lower it.
    if (auto* begin = std::get_if<BeginCommand>(&command))
        begin->ceiling = std::min(begin->ceiling, adjustment().rawFor(begin->ceiling));
    if (std::holds_alternative<MeasureCommand>(command)) m_module.reset();
    m_inflated = m_inflated || !std::holds_alternative<VentCommand>(command);
    m_protocol->command(command, now);
}

void Session::stop(Seconds now)
{
    if (m_ending) {
        m_ending->abort = stoppedByUser();
        conclude(std::nullopt);
    } else if (busy()) {
        m_procedure->stop();
        step(now);
    }
}

void Session::lose(const Error& error, Seconds now)
{
    if (m_fault) return;
    m_fault = error;
    if (!busy() || m_ending) return;
    // It may still be able to hear, if not to speak.
    m_protocol->command(VentCommand{}, now);
    m_procedure->lose(error);
    step(now);
}

void Session::step(Seconds now)
{
    if (!busy() || m_ending) return;
    for (const Command& command : m_procedure->step(situation(now)))
        send(command, now);
    m_ending = m_procedure->ending();
    if (!m_ending) return;

    if (std::exchange(m_inflated, false)) {
        m_restOverAt = now + restBetweenReadings;
        m_restOnDeviceClock = restBetweenReadings;
    }
    if (m_ending->zero) m_recording.cuff.zero = m_ending->zero;
    m_recording.warnings.insert(m_recording.warnings.end(), m_ending->warnings.begin(), m_ending->warnings.end());
    if (m_ending->abort || m_info->readsItself || !std::holds_alternative<ReadingPlan>(m_task)) conclude(std::nullopt);
}

AnalysisWork Session::takeWork()
{
    if (!busy() || m_awaited != Awaited::Nothing) return {};
    const auto every = m_procedure->estimateEvery();
    if (!m_ending && (!every || m_recording.duration() < m_estimatedUpTo + *every)) return {};

    m_awaited = m_ending ? Awaited::Final : Awaited::Live;
    m_estimatedUpTo = m_recording.duration();
    Recording cuffAlone = m_info->blank;
    cuffAlone.channels = {m_recording.channels[*m_info->cuffChannel]};
    cuffAlone.cuff = m_recording.cuff;
    cuffAlone.warnings = m_recording.warnings;
    return [recording = std::move(cuffAlone), profile = std::get<ReadingPlan>(m_task).profile,
            ramps = m_ending ? cuff::RampChoice::Best : cuff::RampChoice::Latest]() -> Result<cuff::Analysis> {
        const auto evidence = cuff::gatherEvidence(recording);
        if (!evidence) return std::unexpected(evidence.error());
        return cuff::analyse(*evidence, profile, ramps);
    };
}

void Session::deliver(Result<cuff::Analysis> analysis, Seconds now)
{
    const Awaited awaited = std::exchange(m_awaited, Awaited::Nothing);
    if (awaited == Awaited::Live && analysis && !m_ending) {
        m_live = std::make_shared<const cuff::Analysis>(std::move(*analysis));
        m_procedure->learn(*m_live, m_estimatedUpTo);
        step(now);
    }
    if (awaited != Awaited::Final) return;

    if (!analysis) {
        m_ending->abort = m_procedure->explain(analysis.error());
        conclude(std::nullopt);
        return;
    }
    if (auto& reading = analysis->reading; !reading) reading = std::unexpected(m_procedure->explain(reading.error()));
    conclude(std::move(*analysis));
}

void Session::conclude(std::optional<cuff::Analysis> analysis)
{
    const MmHg peak =
        m_info->cuffChannel ? summarise(m_recording.channels[*m_info->cuffChannel]).maximum.value_or(0) : 0;
    if (m_ending->abort && std::holds_alternative<ReadingPlan>(m_task)) m_recording.cuff.aborted = true;
    m_outcome = Outcome{std::exchange(m_recording, {}),
                        m_ending->abort,
                        std::move(analysis),
                        std::max(peak, m_ending->highest),
                        {},
                        m_info->serial,
                        m_ending->moduleReading,
                        m_info->readsItself,
                        m_ending->check,
                        m_standing};
    spdlog::info("task ended after {:.1f} s: {}", m_outcome->recording.duration(),
                 m_ending->abort ? nameOf(m_ending->abort->kind) : "complete");
    m_procedure.reset();
    // The reference manometer's port is free again.
    if (auto* tests = std::get_if<ServicePlan>(&m_task)) tests->reference = {};
    m_ending.reset();
    m_live.reset();
    if (m_awaited != Awaited::Nothing) m_awaited = Awaited::Outdated;
}

Progress Session::progress() const
{
    if (!busy()) return {};
    Progress progress = m_procedure->progress();
    if (m_ending) progress.phase = Phase::Analysing;
    return progress;
}

Situation Session::situation(Seconds now) const
{
    Situation situation;
    situation.now = now;
    if (m_pressure) situation.pressure = adjustment().corrected(*m_pressure);
    situation.truePressure = m_truePressure;
    situation.module = m_module;
    situation.silence = now - m_sampledAt;
    situation.status = m_status;
    situation.restLeft =
        std::max({0.0, std::min(m_restOverAt - now, m_restOnDeviceClock), m_status ? m_status->restLeft : 0});
    if (!busy()) return situation;
    situation.recorded = m_recording.duration();
    situation.rate = m_recording.channels.front().rate;
    if (m_info->cuffChannel && !std::holds_alternative<RecordingPlan>(m_task))
        situation.cuff = m_recording.channels[*m_info->cuffChannel].samples;
    return situation;
}

} // namespace sphygma::device
