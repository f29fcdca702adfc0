#include "device/procedures/service_procedure.h"

#include "core/signal/statistics.h"
#include "device/inflation/cuff_safety_monitor.h"

#include <algorithm>

namespace sphygma::device {

namespace {

using service::ServiceTest;

constexpr std::array<MmHg, 11> staticTargets{0, 50, 100, 150, 200, 250, 200, 150, 100, 50, 0};
constexpr std::size_t highestTargetIndex = 5;
constexpr MmHg leakPressure = 250;
constexpr Seconds leakTime = 60;
constexpr Seconds exhaustTimeout = 15;

} // namespace

ServiceProcedure::ServiceProcedure(ServicePlan plan, const service::SensorAdjustment& adjustment)
    : m_plan(std::move(plan)), m_adjustmentBefore(adjustment)
{
    m_progress.partialCheck.adjustment = adjustment;
    // The static test runs first, so that the other tests use the adjusted sensor.
    if (m_plan.adjust)
        std::ranges::stable_partition(m_plan.tests, [](ServiceTest test) { return test == ServiceTest::Static; });
}

std::vector<Command> ServiceProcedure::step(const ProcedureInput& input)
{
    m_input = input;
    if (std::exchange(m_stopping, false)) {
        m_testsBegun = m_plan.tests.size();
        m_script = {vent()};
        m_stepStartTime = deviceTime();
    }
    superviseController();
    while (!m_ended) {
        if (m_script.empty()) beginNextTest();
        if (m_ended) break;
        Step current = std::move(m_script.front());
        m_script.pop_front();
        if (!current()) {
            m_script.push_front(std::move(current));
            break;
        }
        m_stepStartTime = deviceTime();
    }
    m_input.cuff = {};
    return std::exchange(m_commands, {});
}

void ServiceProcedure::beginNextTest()
{
    m_ended = m_testsBegun == m_plan.tests.size();
    if (m_ended) return;
    m_progress.test = m_plan.tests[m_testsBegun++];
    m_progress.target = 0;
    m_script = {vent()};
    switch (m_progress.test) {
    case ServiceTest::Zero: prependSteps({hold(3, Stage::Settling), hold(2, Stage::Observing), measureZero()}); break;
    case ServiceTest::Static: prependSteps({staticPoint(0)}); break;
    case ServiceTest::Leak:
        prependSteps({inflateAfterRest(), rampTo(leakPressure), hold(leakTime, Stage::Settling),
                      hold(leakTime, Stage::Observing), measureLeak()});
        break;
    case ServiceTest::Exhaust:
        m_exhaustTimes.clear();
        for (const wire::Valve valve : {wire::Valve::Second, wire::Valve::First})
            prependSteps(
                {inflateAfterRest(), rampTo(260), hold(1, Stage::Settling), measureExhaustTime(valve), vent()});
        break;
    case ServiceTest::OverPressure: prependSteps({inflateAfterRest(), rampTo(240), awaitAutomaticVenting(4)}); break;
    case ServiceTest::TimeLimit: prependSteps({inflateAfterRest(), rampTo(100), awaitAutomaticVenting(0)}); break;
    }
}

void ServiceProcedure::prependSteps(std::initializer_list<Step> steps)
{
    m_script.insert(m_script.begin(), steps);
}

void ServiceProcedure::recordResult(double value, std::optional<Message> remark)
{
    m_progress.partialCheck.findings.push_back(
        {m_progress.test, std::isnan(value) ? std::nullopt : std::optional(std::round(100 * value) / 100),
         std::move(remark), std::exchange(m_progress.points, {})});
}

void ServiceProcedure::failTest(Message reason)
{
    if (m_progress.test == ServiceTest::Static) {
        m_progress.partialCheck.asFound.reset();
        m_progress.partialCheck.adjustment = m_adjustmentBefore;
    }
    recordResult(missing, std::move(reason));
    m_script = {vent()};
    m_stepStartTime = deviceTime();
}

void ServiceProcedure::superviseController()
{
    if (!m_inflatedAt || m_result.error) return;
    m_peak = std::max(m_peak, pressure());
    if (m_expectsAutomaticVenting) return;
    if (pressure() > testLimit(ServiceTest::OverPressure))
        failTest(toError(wire::VentCause::PumpStuck).message);
    else if (m_input.status && m_input.status->state != wire::ControllerState::Inflated &&
             deviceTime() > *m_inflatedAt + 2)
        //: %1 is a sentence that gives the reason.
        failTest(
            Message::tr("The device vented the cuff automatically. %1").arg(toError(m_input.status->cause).message));
}

ServiceProcedure::Step ServiceProcedure::inflateAfterRest()
{
    return [this] {
        m_progress.stage = Stage::Resting;
        const bool idle = !m_input.status || m_input.status->state == wire::ControllerState::Idle;
        if (!idle || m_input.restLeft > 0 || !m_input.pressure || *m_input.pressure >= emptyCuffPressure ||
            timeInStep() < 1) {
            if (timeInStep() < 2 * restBetweenReadings) return false;
            failTest(Message::tr("The device does not report an empty cuff, so it cannot be inflated."));
            return true;
        }
        m_commands.emplace_back(BeginServiceCommand{});
        m_inflatedAt = deviceTime();
        m_lastDriveCommand.reset();
        m_peak = 0;
        return true;
    };
}

ServiceProcedure::Step ServiceProcedure::rampTo(MmHg target)
{
    return [this, target, rising = std::optional<bool>()]() mutable {
        rising = rising.value_or(pressure() < target);
        m_progress.target = target;
        m_progress.stage = *rising ? Stage::Inflating : Stage::Deflating;
        const MmHg left = *rising ? target - pressure() : pressure() - target;
        if (left <= 0) {
            drive(0);
            return true;
        }
        drive((*rising ? 1 : -1) * (left > 10 ? 20 : 4));
        if (timeInStep() < 40) return false;
        failTest(*rising ? Message::tr("The pressure did not reach %1 mmHg: there is a large leak, or the pump or "
                                       "the sensor has failed.")
                               .arg(target)
                         : Message::tr("The pressure does not fall: the valve is stuck."));
        return true;
    };
}

ServiceProcedure::Step ServiceProcedure::hold(Seconds time, Stage stage)
{
    return [this, time, stage] {
        m_progress.stage = stage;
        return timeInStep() >= time;
    };
}

ServiceProcedure::Step ServiceProcedure::vent()
{
    return [this, told = false]() mutable {
        m_progress.stage = Stage::Venting;
        if (!std::exchange(told, true)) m_commands.emplace_back(VentCommand{});
        m_inflatedAt.reset();
        m_expectsAutomaticVenting = false;
        if (pressure() < 2 || (timeInStep() > 5 && pressure() < emptyCuffPressure)) return true;
        if (timeInStep() < exhaustTimeout) return false;
        m_result.warnings = {Message::tr("The device does not report an empty cuff. Disconnect the hose.")};
        return true;
    };
}

ServiceProcedure::Step ServiceProcedure::awaitAutomaticVenting(MmHgPerSecond flow)
{
    return [this, flow] {
        const bool byPressure = flow > 0;
        m_progress.stage = byPressure ? Stage::Inflating : Stage::Observing;
        m_expectsAutomaticVenting = true;
        drive(flow);
        const Seconds inflatedFor = deviceTime() - m_inflatedAt.value();
        const double value = byPressure ? m_peak : inflatedFor;
        const bool sawVenting = !m_input.status || m_input.status->state != wire::ControllerState::Inflated;
        if (pressure() < emptyCuffPressure && sawVenting)
            recordResult(value);
        else if (value > testLimit(m_progress.test) + 2)
            recordResult(value,
                         Message::tr("The device did not vent automatically. Sphygma stopped the test at this point."));
        else if (byPressure && timeInStep() > 60)
            failTest(Message::tr("The pump did not reach the cut-off pressure."));
        else
            return false;
        return true;
    };
}

ServiceProcedure::Step ServiceProcedure::staticPoint(std::size_t index)
{
    return [this, index] {
        const MmHg target = staticTargets.at(index);
        m_progress.target = target;
        prependSteps({hold(3, Stage::Settling), compareWithReference(index)});
        // Each point must be finished within the controller's inflation time limit.
        if (target == 0)
            prependSteps({vent()});
        else if (m_inflatedAt && deviceTime() - *m_inflatedAt < 90)
            prependSteps({rampTo(target)});
        else if (index <= highestTargetIndex)
            prependSteps({vent(), inflateAfterRest(), rampTo(target)});
        else
            prependSteps({vent(), inflateAfterRest(), rampTo(target + 20), rampTo(target)});
        return true;
    };
}

ServiceProcedure::Step ServiceProcedure::compareWithReference(std::size_t index)
{
    return [this, index, asked = false]() mutable {
        m_progress.stage = Stage::AwaitingReference;
        const auto reference = m_plan.readReference ? m_plan.readReference() : m_input.truePressure;
        // The first value is discarded, because it may have been taken at an earlier pressure.
        if (!std::exchange(asked, true)) return false;
        if (!reference) {
            if (!m_plan.isReferenceManual && timeInStep() > 10) {
                m_result.error =
                    Error{ErrorKind::Device, Message::tr("No value is received from the reference manometer.")};
                m_stopping = true;
            }
            if (!m_inflatedAt || deviceTime() - *m_inflatedAt < 160) return false;
            prependSteps({staticPoint(index)});
            return true;
        }
        m_progress.points.push_back({*reference, mean(recentPressures(0.5)), index <= highestTargetIndex});
        if (std::isnan(m_progress.points.back().shown)) {
            m_progress.points.pop_back();
            failTest(Message::tr("The device's pressure sensor gives no value."));
        } else if (index + 1 < staticTargets.size()) {
            prependSteps({staticPoint(index + 1)});
        } else {
            finishStaticTest();
        }
        return true;
    };
}

void ServiceProcedure::finishStaticTest()
{
    service::CheckResults& check = m_progress.partialCheck;
    recordResult(largestError(m_progress.points));
    if (!m_plan.adjust) return;
    if (check.asFound) {
        if (check.findings.back().passed()) return;
        check.findings.back() = *std::exchange(check.asFound, {});
        check.findings.back().remark =
            Message::tr("The sensor was not adjusted: the test also failed with the new zero and span.");
        check.adjustment = m_adjustmentBefore;
    } else if (const auto adjustment = fitAdjustment(check.findings.back().points, check.adjustment)) {
        check.asFound = check.findings.back();
        check.findings.pop_back();
        check.adjustment = *adjustment;
        prependSteps({staticPoint(0)});
    } else {
        check.findings.back().remark = adjustment.error().message;
    }
}

ServiceProcedure::Step ServiceProcedure::measureZero()
{
    return [this] {
        if (const MmHg zero = mean(recentPressures(2)); std::isnan(zero))
            recordResult(missing, Message::tr("The device's pressure sensor gives no value."));
        else
            recordResult(zero);
        return true;
    };
}

ServiceProcedure::Step ServiceProcedure::measureLeak()
{
    return [this] {
        const Series all = recentPressures(leakTime);
        const auto part = std::min(all.size() / 2, nearestIndex(m_input.rate));
        const MmHg first = mean(SeriesView(all).first(part));
        const MmHg last = mean(SeriesView(all).last(part));
        // The leak rate is lower at a lower pressure, so it is scaled to the nominal test pressure.
        recordResult(60 * (first - last) / (leakTime - 1) * leakPressure / std::max(1.0, (first + last) / 2));
        if (last < leakPressure / 2)
            m_progress.partialCheck.findings.back() = {
                ServiceTest::Leak, {}, Message::tr("The leak is too large to be measured.")};
        return true;
    };
}

ServiceProcedure::Step ServiceProcedure::measureExhaustTime(wire::Valve valve)
{
    return [this, valve] {
        m_progress.stage = Stage::Observing;
        drive(0, valve);
        if (pressure() >= emptyCuffPressure && timeInStep() < exhaustTimeout) return false;
        m_exhaustTimes.push_back(timeInStep());
        if (m_exhaustTimes.size() < 2) return true;
        const auto formatTime = [](Seconds time) {
            //: A duration in seconds.
            return time < exhaustTimeout ? Message::tr("%1 s").arg(time, 1)
                                         //: Result for one valve in the exhaust test: the cuff was still not empty
                                         //: after %1 seconds.
                                         : Message::tr("not empty after %1 s").arg(exhaustTimeout);
        };
        //: %1 and %2 are the times that each valve took to empty the cuff.
        recordResult(std::ranges::max(m_exhaustTimes), Message::tr("Control valve: %1. Dump valve: %2.")
                                                           .arg(formatTime(m_exhaustTimes[0]))
                                                           .arg(formatTime(m_exhaustTimes[1])));
        return true;
    };
}

void ServiceProcedure::drive(MmHgPerSecond flow, wire::Valve open)
{
    if (m_lastDriveCommand && m_lastDriveCommand->flow == flow && m_lastDriveCommand->open == open) return;
    m_lastDriveCommand = {flow, open};
    m_commands.emplace_back(*m_lastDriveCommand);
}

MmHg ServiceProcedure::pressure() const
{
    return m_progress.partialCheck.adjustment.corrected(m_input.pressure.value_or(0));
}

Series ServiceProcedure::recentPressures(Seconds time) const
{
    return withoutMissing(
        toSeries(m_input.cuff.subspan(saturatingSub(m_input.cuff.size(), nearestIndex(time * m_input.rate))),
                 [this](float raw) { return m_progress.partialCheck.adjustment.corrected(raw); }));
}

void ServiceProcedure::stop()
{
    if (m_result.error) return;
    m_result.error = Error{ErrorKind::Cancelled, Message::tr("The service check was stopped.")};
    m_stopping = true;
}

void ServiceProcedure::abortWithError(const Error& error)
{
    if (!m_result.error) m_result.error = error;
    m_ended = true;
}

ProcedureProgress ServiceProcedure::progress() const
{
    return {MeasurementPhase::Recording, InflationPrompt::None, {}, m_progress};
}

std::optional<ProcedureResult> ServiceProcedure::result() const
{
    if (!m_ended) return std::nullopt;
    ProcedureResult ending = m_result;
    service::CheckResults& check = ending.check.emplace(m_progress.partialCheck);
    // An adjustment takes effect only after the repeated test has passed. Until then the as-found result stands.
    if (check.asFound && check.findings.empty()) check = {{*check.asFound}, m_adjustmentBefore, {}};
    return ending;
}

} // namespace sphygma::device
