#include "device/worker/device_session.h"

#include "device/procedures/automatic_measurement.h"
#include "device/procedures/manual_measurement.h"
#include "device/procedures/module_measurement.h"
#include "device/procedures/service_procedure.h"
#include "device/procedures/timed_recording.h"

#include <spdlog/spdlog.h>

namespace sphygma::device {

DeviceSession::DeviceSession(std::unique_ptr<Protocol> protocol, Seconds restLeft, DeviceHints hints)
    : m_protocol(std::move(protocol)), m_hints(std::move(hints)), m_restOverAt(restLeft), m_restOnDeviceClock(restLeft)
{}

void DeviceSession::receive(wire::ByteView bytes, Seconds now)
{
    if (m_fault) return;
    m_protocol->receive(bytes, now);
    processProtocolEvents(now);
}

void DeviceSession::tick(Seconds now)
{
    if (m_fault) return;
    m_protocol->tick(now);
    processProtocolEvents(now);
}

void DeviceSession::processProtocolEvents(Seconds now)
{
    DeviceEvents events = m_protocol->takeEvents();
    m_firstSamples = events.deviceInfo ? events.samples : std::vector<float>();
    if (events.deviceInfo) {
        m_info = std::move(events.deviceInfo);
        if (!m_hints.serial.empty()) m_info->serial = m_hints.serial;
        m_info->identity = m_info->serial.empty() ? m_hints.location : m_info->serial;
        if (m_hints.isEmulated) m_info->recordingTemplate.origin = Origin::Simulated;
        // A simulator gets its own key, so that its service checks are never credited to a real device.
        if (m_info->recordingTemplate.origin == Origin::Simulated && !m_info->identity.empty() &&
            !m_info->identity.starts_with("SIMULATOR"))
            m_info->identity.insert(0, "SIMULATOR-");
    }
    if (events.module) m_module = std::move(events.module);
    if (events.status) m_status = events.status;
    for (const Message& warning : events.warnings) {
        m_info->recordingTemplate.warnings.push_back(warning);
        m_recording.warnings.push_back(warning);
    }
    if (!events.samples.empty()) {
        m_lastSampleTime = now;
        record(events.samples);
        if (m_signalBuffer) m_signalBuffer->add(m_info->recordingTemplate, events.samples);
    }
    if (events.fault)
        abortWithError(*events.fault, now);
    else
        step(now);
}

void DeviceSession::record(std::span<const float> samples)
{
    const std::size_t channels = m_info->recordingTemplate.channels.size();
    const Hertz rate = m_info->recordingTemplate.channels.front().rate;
    m_restOnDeviceClock -= toDouble(samples.size() / channels) / rate;

    const auto* timed = std::get_if<RecordingPlan>(&m_task);
    const std::size_t most = timed ? nearestIndex(std::ceil(timed->duration * rate)) : SIZE_MAX;
    const bool recording = isBusy() && !m_procedureResult && m_procedure->progress().phase != MeasurementPhase::Waiting;
    for (std::size_t i = 0; i < samples.size(); ++i) {
        const bool ofCuff = i % channels == m_info->cuffChannel;
        if (ofCuff && !std::isnan(samples[i])) m_pressure = samples[i];
        if (!recording) continue;
        if (auto& kept = m_recording.channels[i % channels].samples; kept.size() < most)
            kept.push_back(ofCuff ? static_cast<float>(adjustment().corrected(samples[i])) : samples[i]);
    }
    if (recording && timed && timed->buffer) timed->buffer->appendNewSamples(m_recording);
}

void DeviceSession::startTask(DeviceTask task, Seconds now)
{
    m_task = std::move(task);
    m_recording = m_info->recordingTemplate;
    m_analyzedUpTo = 0;
    m_lastSampleTime = now;
    m_liveAnalysis.reset();
    m_procedure = makeProcedure();
    if (const auto refusal = checkTaskPreconditions()) m_procedure->abortWithError(*refusal);
    if (std::holds_alternative<RecordingPlan>(m_task)) record(std::exchange(m_firstSamples, {}));
    step(now);
}

std::unique_ptr<Procedure> DeviceSession::makeProcedure()
{
    if (const auto* timed = std::get_if<RecordingPlan>(&m_task))
        return std::make_unique<TimedRecording>(timed->duration);
    if (const auto* tests = std::get_if<ServicePlan>(&m_task)) {
        m_serviceStatus = findServiceStatus(tests->serviceStatuses, m_info->identity);
        return std::make_unique<ServiceProcedure>(*tests, m_serviceStatus.adjustment);
    }
    const MeasurementPlan& plan = std::get<MeasurementPlan>(m_task);
    m_serviceStatus = findServiceStatus(plan.serviceStatuses, m_info->identity);
    if (m_serviceStatus.blocked && !plan.isForPatient) m_recording.warnings.push_back(service::blockedError().message);
    if (m_serviceStatus.overdue) m_recording.warnings.push_back(service::overdueWarning());
    if (m_info->isNibpModule) return std::make_unique<ModuleMeasurement>(plan.age);
    if (m_info->hasPump) return std::make_unique<AutomaticMeasurement>(plan, m_recording.channels.front().rate);
    return std::make_unique<ManualMeasurement>(plan.age);
}

std::optional<Error> DeviceSession::checkTaskPreconditions() const
{
    if (const auto* plan = std::get_if<MeasurementPlan>(&m_task)) {
        if (!m_info->cuffChannel)
            return Error{ErrorKind::Device, Message::tr("This device has no cuff. Choose a cuff controller.")};
        if (m_serviceStatus.blocked && plan->isForPatient) return service::blockedError();
    }
    const auto* tests = std::get_if<ServicePlan>(&m_task);
    if (tests != nullptr && !m_info->supportsServiceTests)
        return Error{
            ErrorKind::Device,
            Message::tr(
                "Sphygma cannot control this device's pump and valves, so it cannot run the service tests on it.")};
    if (tests != nullptr && tests->adjust && m_info->isNibpModule)
        return Error{ErrorKind::Usage, Message::tr("An NIBP module computes its own readings, so Sphygma cannot adjust "
                                                   "it. Have the manufacturer adjust it.")};
    return std::nullopt;
}

service::SensorAdjustment DeviceSession::adjustment() const
{
    return std::holds_alternative<MeasurementPlan>(m_task) ? m_serviceStatus.adjustment : service::SensorAdjustment();
}

void DeviceSession::send(Command command, Seconds now)
{
    // The controller compares its limit with the unadjusted sensor value, and an adjustment may only lower that limit.
    if (auto* begin = std::get_if<BeginInflationCommand>(&command))
        begin->pressureLimit = std::min(begin->pressureLimit, adjustment().toRaw(begin->pressureLimit));
    if (std::holds_alternative<MeasureCommand>(command)) m_module.reset();
    m_inflated = m_inflated || !std::holds_alternative<VentCommand>(command);
    m_protocol->submitCommand(command, now);
}

void DeviceSession::stop(Seconds now)
{
    if (m_procedureResult) {
        m_procedureResult->error = stoppedByUserError();
        finishTask(std::nullopt);
    } else if (isBusy()) {
        m_procedure->stop();
        step(now);
    }
}

void DeviceSession::abortWithError(const Error& error, Seconds now)
{
    if (m_fault) return;
    m_fault = error;
    if (!isBusy() || m_procedureResult) return;
    // The device may still receive commands, although nothing is received from it.
    m_protocol->submitCommand(VentCommand{}, now);
    m_procedure->abortWithError(error);
    step(now);
}

void DeviceSession::step(Seconds now)
{
    if (!isBusy() || m_procedureResult) return;
    for (const Command& command : m_procedure->step(procedureInput(now)))
        send(command, now);
    m_procedureResult = m_procedure->result();
    if (!m_procedureResult) return;

    if (std::exchange(m_inflated, false)) {
        m_restOverAt = now + restBetweenReadings;
        m_restOnDeviceClock = restBetweenReadings;
    }
    if (m_procedureResult->zeroOffset) m_recording.cuff.zero = m_procedureResult->zeroOffset;
    m_recording.warnings.insert(m_recording.warnings.end(), m_procedureResult->warnings.begin(),
                                m_procedureResult->warnings.end());
    if (m_procedureResult->error || m_info->isNibpModule || !std::holds_alternative<MeasurementPlan>(m_task))
        finishTask(std::nullopt);
}

AnalysisJob DeviceSession::takeAnalysisJob()
{
    if (!isBusy() || m_pendingAnalysis != PendingAnalysis::Nothing) return {};
    const auto every = m_procedure->analysisInterval();
    if (!m_procedureResult && (!every || m_recording.duration() < m_analyzedUpTo + *every)) return {};

    m_pendingAnalysis = m_procedureResult ? PendingAnalysis::Final : PendingAnalysis::Live;
    m_analyzedUpTo = m_recording.duration();
    Recording cuffAlone = m_info->recordingTemplate;
    cuffAlone.channels = {m_recording.channels[*m_info->cuffChannel]};
    cuffAlone.cuff = m_recording.cuff;
    cuffAlone.warnings = m_recording.warnings;
    return [recording = std::move(cuffAlone), profile = std::get<MeasurementPlan>(m_task).profile,
            ramps =
                m_procedureResult ? cuff::RampChoice::Best : cuff::RampChoice::Latest]() -> Result<cuff::CuffAnalysis> {
        const auto evidence = cuff::extractFeatures(recording);
        if (!evidence) return std::unexpected(evidence.error());
        return cuff::analyse(*evidence, profile, ramps);
    };
}

void DeviceSession::deliverAnalysis(Result<cuff::CuffAnalysis> analysis, Seconds now)
{
    const PendingAnalysis awaited = std::exchange(m_pendingAnalysis, PendingAnalysis::Nothing);
    if (awaited == PendingAnalysis::Live && analysis && !m_procedureResult) {
        m_liveAnalysis = std::make_shared<const cuff::CuffAnalysis>(std::move(*analysis));
        m_procedure->applyAnalysis(*m_liveAnalysis, m_analyzedUpTo);
        step(now);
    }
    if (awaited != PendingAnalysis::Final) return;

    if (!analysis) {
        m_procedureResult->error = m_procedure->refineError(analysis.error());
        finishTask(std::nullopt);
        return;
    }
    if (auto& reading = analysis->reading; !reading)
        reading = std::unexpected(m_procedure->refineError(reading.error()));
    finishTask(std::move(*analysis));
}

void DeviceSession::finishTask(std::optional<cuff::CuffAnalysis> analysis)
{
    const MmHg peak =
        m_info->cuffChannel ? summarise(m_recording.channels[*m_info->cuffChannel]).maximum.value_or(0) : 0;
    if (m_procedureResult->error && std::holds_alternative<MeasurementPlan>(m_task)) m_recording.cuff.aborted = true;
    m_taskResult = TaskResult{std::exchange(m_recording, {}),
                              m_procedureResult->error,
                              std::move(analysis),
                              std::max(peak, m_procedureResult->peakPressure),
                              {},
                              m_info->serial,
                              m_procedureResult->moduleReading,
                              m_info->isNibpModule,
                              m_procedureResult->check,
                              m_serviceStatus};
    spdlog::info("task ended after {:.1f} s: {}", m_taskResult->recording.duration(),
                 m_procedureResult->error ? toString(m_procedureResult->error->kind) : "complete");
    m_procedure.reset();
    // This releases the reference manometer's port.
    if (auto* tests = std::get_if<ServicePlan>(&m_task)) tests->readReference = {};
    m_procedureResult.reset();
    m_liveAnalysis.reset();
    if (m_pendingAnalysis != PendingAnalysis::Nothing) m_pendingAnalysis = PendingAnalysis::Outdated;
}

ProcedureProgress DeviceSession::progress() const
{
    if (!isBusy()) return {};
    ProcedureProgress progress = m_procedure->progress();
    if (m_procedureResult) progress.phase = MeasurementPhase::Analysing;
    return progress;
}

ProcedureInput DeviceSession::procedureInput(Seconds now) const
{
    ProcedureInput input;
    input.now = now;
    if (m_pressure) input.pressure = adjustment().corrected(*m_pressure);
    input.truePressure = m_truePressure;
    input.module = m_module;
    input.timeSinceLastSample = now - m_lastSampleTime;
    input.status = m_status;
    input.restLeft =
        std::max({0.0, std::min(m_restOverAt - now, m_restOnDeviceClock), m_status ? m_status->restLeft : 0});
    if (!isBusy()) return input;
    input.recorded = m_recording.duration();
    input.rate = m_recording.channels.front().rate;
    if (m_info->cuffChannel && !std::holds_alternative<RecordingPlan>(m_task))
        input.cuff = m_recording.channels[*m_info->cuffChannel].samples;
    return input;
}

} // namespace sphygma::device
