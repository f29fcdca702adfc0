#include "device/procedures/service_run.h"

#include "core/signal/statistics.h"
#include "device/inflation/guard.h"

#include <algorithm>

namespace sphygma::device {

namespace {

using service::Test;

constexpr std::array<MmHg, 11> staticTargets{0, 50, 100, 150, 200, 250, 200, 150, 100, 50, 0};
constexpr std::size_t highestTarget = 5;
constexpr MmHg leakPressure = 250;
constexpr Seconds leakTime = 60;
constexpr Seconds longestExhaust = 15;

} // namespace

ServiceRun::ServiceRun(ServicePlan plan, const service::Adjustment& adjustment)
    : m_plan(std::move(plan)), m_adjustmentBefore(adjustment)
{
    m_progress.soFar.adjustment = adjustment;
    // The other tests are to be made with the sensor as it is left.
    if (m_plan.adjust) std::ranges::stable_partition(m_plan.tests, [](Test test) { return test == Test::Static; });
}

std::vector<Command> ServiceRun::step(const Situation& situation)
{
    m_now = situation;
    if (std::exchange(m_stopping, false)) {
        m_testsBegun = m_plan.tests.size();
        m_script = {letGo()};
        m_stepSince = clock();
    }
    watchController();
    while (!m_ended) {
        if (m_script.empty()) beginNextTest();
        if (m_ended) break;
        Step current = std::move(m_script.front());
        m_script.pop_front();
        if (!current()) {
            m_script.push_front(std::move(current));
            break;
        }
        m_stepSince = clock();
    }
    m_now.cuff = {};
    return std::exchange(m_commands, {});
}

void ServiceRun::beginNextTest()
{
    m_ended = m_testsBegun == m_plan.tests.size();
    if (m_ended) return;
    m_progress.test = m_plan.tests[m_testsBegun++];
    m_progress.target = 0;
    m_script = {letGo()};
    switch (m_progress.test) {
    case Test::Zero: next({hold(3, Doing::Settling), hold(2, Doing::Observing), measureZero()}); break;
    case Test::Static: next({staticPoint(0)}); break;
    case Test::Leak:
        next({inflateAfterRest(), bringTo(leakPressure), hold(leakTime, Doing::Settling),
              hold(leakTime, Doing::Observing), measureLeak()});
        break;
    case Test::Exhaust:
        m_exhausts.clear();
        for (const wire::Valve valve : {wire::Valve::Second, wire::Valve::First})
            next({inflateAfterRest(), bringTo(260), hold(1, Doing::Settling), timeValve(valve), letGo()});
        break;
    case Test::OverPressure: next({inflateAfterRest(), bringTo(240), awaitOwnVenting(4)}); break;
    case Test::TimeLimit: next({inflateAfterRest(), bringTo(100), awaitOwnVenting(0)}); break;
    }
}

void ServiceRun::next(std::initializer_list<Step> steps)
{
    m_script.insert(m_script.begin(), steps);
}

void ServiceRun::report(double value, std::optional<Message> remark)
{
    m_progress.soFar.findings.push_back(
        {m_progress.test, std::isnan(value) ? std::nullopt : std::optional(std::round(100 * value) / 100),
         std::move(remark), std::exchange(m_progress.points, {})});
}

void ServiceRun::giveTestUp(Message why)
{
    if (m_progress.test == Test::Static) {
        m_progress.soFar.asFound.reset();
        m_progress.soFar.adjustment = m_adjustmentBefore;
    }
    report(missing, std::move(why));
    m_script = {letGo()};
    m_stepSince = clock();
}

void ServiceRun::watchController()
{
    if (!m_inflatedAt || m_ending.abort) return;
    m_peak = std::max(m_peak, pressure());
    if (m_mayVentItself) return;
    if (pressure() > limitOf(Test::OverPressure))
        giveTestUp(errorFor(wire::Cause::PumpStuck).message);
    else if (m_now.status && m_now.status->state != wire::State::Inflated && clock() > *m_inflatedAt + 2)
        giveTestUp(Message::tr("The device vented by itself. %1").arg(errorFor(m_now.status->cause).message));
}

ServiceRun::Step ServiceRun::inflateAfterRest()
{
    return [this] {
        m_progress.doing = Doing::Resting;
        const bool idle = !m_now.status || m_now.status->state == wire::State::Idle;
        if (!idle || m_now.restLeft > 0 || !m_now.pressure || *m_now.pressure >= emptyCuff || inStep() < 1) {
            if (inStep() < 2 * restBetweenReadings) return false;
            giveTestUp(Message::tr("The device does not report an empty cuff, so it cannot be inflated."));
            return true;
        }
        m_commands.emplace_back(BeginServiceCommand{});
        m_inflatedAt = clock();
        m_driving.reset();
        m_peak = 0;
        return true;
    };
}

ServiceRun::Step ServiceRun::bringTo(MmHg target)
{
    return [this, target, rising = std::optional<bool>()]() mutable {
        rising = rising.value_or(pressure() < target);
        m_progress.target = target;
        m_progress.doing = *rising ? Doing::Filling : Doing::Lowering;
        const MmHg left = *rising ? target - pressure() : pressure() - target;
        if (left <= 0) {
            drive(0);
            return true;
        }
        drive((*rising ? 1 : -1) * (left > 10 ? 20 : 4));
        if (inStep() < 40) return false;
        giveTestUp(*rising ? Message::tr("The pressure did not reach %1 mmHg: there is a large leak, or the pump or "
                                         "the sensor has failed.")
                                 .arg(target)
                           : Message::tr("The pressure does not fall: the valve is stuck."));
        return true;
    };
}

ServiceRun::Step ServiceRun::hold(Seconds time, Doing doing)
{
    return [this, time, doing] {
        m_progress.doing = doing;
        return inStep() >= time;
    };
}

ServiceRun::Step ServiceRun::letGo()
{
    return [this, told = false]() mutable {
        m_progress.doing = Doing::Venting;
        if (!std::exchange(told, true)) m_commands.emplace_back(VentCommand{});
        m_inflatedAt.reset();
        m_mayVentItself = false;
        if (pressure() < 2 || (inStep() > 5 && pressure() < emptyCuff)) return true;
        if (inStep() < longestExhaust) return false;
        m_ending.warnings = {Message::tr("The device does not report an empty cuff. Pull the hose off.")};
        return true;
    };
}

ServiceRun::Step ServiceRun::awaitOwnVenting(MmHgPerSecond flow)
{
    return [this, flow] {
        const bool byPressure = flow > 0;
        m_progress.doing = byPressure ? Doing::Filling : Doing::Observing;
        m_mayVentItself = true;
        drive(flow);
        const Seconds inflatedFor = clock() - m_inflatedAt.value();
        const double value = byPressure ? m_peak : inflatedFor;
        const bool sawVenting = !m_now.status || m_now.status->state != wire::State::Inflated;
        if (pressure() < emptyCuff && sawVenting)
            report(value);
        else if (value > limitOf(m_progress.test) + 2)
            report(value, Message::tr("The device did not vent by itself. Sphygma ended the test here."));
        else if (byPressure && inStep() > 60)
            giveTestUp(Message::tr("The pump did not reach the cut-off."));
        else
            return false;
        return true;
    };
}

ServiceRun::Step ServiceRun::staticPoint(std::size_t index)
{
    return [this, index] {
        const MmHg target = staticTargets.at(index);
        m_progress.target = target;
        next({hold(3, Doing::Settling), compareAt(index)});
        // Each point must be over within the controller's own time limit.
        if (target == 0)
            next({letGo()});
        else if (m_inflatedAt && clock() - *m_inflatedAt < 90)
            next({bringTo(target)});
        else if (index <= highestTarget)
            next({letGo(), inflateAfterRest(), bringTo(target)});
        else
            next({letGo(), inflateAfterRest(), bringTo(target + 20), bringTo(target)});
        return true;
    };
}

ServiceRun::Step ServiceRun::compareAt(std::size_t index)
{
    return [this, index, asked = false]() mutable {
        m_progress.doing = Doing::AwaitingReference;
        const auto reference = m_plan.reference ? m_plan.reference() : m_now.truePressure;
        // What came before now is of another pressure.
        if (!std::exchange(asked, true)) return false;
        if (!reference) {
            if (!m_plan.referenceIsTyped && inStep() > 10) {
                m_ending.abort = Error{ErrorKind::Device, Message::tr("No value comes from the reference manometer.")};
                m_stopping = true;
            }
            if (!m_inflatedAt || clock() - *m_inflatedAt < 160) return false;
            next({staticPoint(index)});
            return true;
        }
        m_progress.points.push_back({*reference, mean(recent(0.5)), index <= highestTarget});
        if (std::isnan(m_progress.points.back().shown)) {
            m_progress.points.pop_back();
            giveTestUp(Message::tr("The device's sensor gives no value."));
        } else if (index + 1 < staticTargets.size()) {
            next({staticPoint(index + 1)});
        } else {
            concludeStatic();
        }
        return true;
    };
}

void ServiceRun::concludeStatic()
{
    service::Check& check = m_progress.soFar;
    report(worstErrorOf(m_progress.points));
    if (!m_plan.adjust) return;
    if (check.asFound) {
        if (check.findings.back().passed()) return;
        check.findings.back() = *std::exchange(check.asFound, {});
        check.findings.back().remark = Message::tr("It was not adjusted: it failed with the new zero and span too.");
        check.adjustment = m_adjustmentBefore;
    } else if (const auto adjustment = adjustmentFor(check.findings.back().points, check.adjustment)) {
        check.asFound = check.findings.back();
        check.findings.pop_back();
        check.adjustment = *adjustment;
        next({staticPoint(0)});
    } else {
        check.findings.back().remark = adjustment.error().message;
    }
}

ServiceRun::Step ServiceRun::measureZero()
{
    return [this] {
        if (const MmHg zero = mean(recent(2)); std::isnan(zero))
            report(missing, Message::tr("The device's sensor gives no value."));
        else
            report(zero);
        return true;
    };
}

ServiceRun::Step ServiceRun::measureLeak()
{
    return [this] {
        const Series all = recent(leakTime);
        const auto part = std::min(all.size() / 2, nearestIndex(m_now.rate));
        const MmHg first = mean(SeriesView(all).first(part));
        const MmHg last = mean(SeriesView(all).last(part));
        // A leak loses less at a lower pressure, so it is scaled to that of the test.
        report(60 * (first - last) / (leakTime - 1) * leakPressure / std::max(1.0, (first + last) / 2));
        if (last < leakPressure / 2)
            m_progress.soFar.findings.back() = {Test::Leak, {}, Message::tr("The leak is too large to be measured.")};
        return true;
    };
}

ServiceRun::Step ServiceRun::timeValve(wire::Valve valve)
{
    return [this, valve] {
        m_progress.doing = Doing::Observing;
        drive(0, valve);
        if (pressure() >= emptyCuff && inStep() < longestExhaust) return false;
        m_exhausts.push_back(inStep());
        if (m_exhausts.size() < 2) return true;
        const auto wordsFor = [](Seconds time) {
            return time < longestExhaust ? Message::tr("%1 s").arg(time, 1)
                                         : Message::tr("not empty after %1 s").arg(longestExhaust);
        };
        report(std::ranges::max(m_exhausts), Message::tr("Control valve: %1. Dump valve: %2.")
                                                 .arg(wordsFor(m_exhausts[0]))
                                                 .arg(wordsFor(m_exhausts[1])));
        return true;
    };
}

void ServiceRun::drive(MmHgPerSecond flow, wire::Valve open)
{
    if (m_driving && m_driving->flow == flow && m_driving->open == open) return;
    m_driving = {flow, open};
    m_commands.emplace_back(*m_driving);
}

MmHg ServiceRun::pressure() const
{
    return m_progress.soFar.adjustment.corrected(m_now.pressure.value_or(0));
}

Series ServiceRun::recent(Seconds time) const
{
    return known(seriesOf(m_now.cuff.subspan(backBy(m_now.cuff.size(), nearestIndex(time * m_now.rate))),
                          [this](float raw) { return m_progress.soFar.adjustment.corrected(raw); }));
}

void ServiceRun::stop()
{
    if (m_ending.abort) return;
    m_ending.abort = Error{ErrorKind::Cancelled, Message::tr("The check was stopped.")};
    m_stopping = true;
}

void ServiceRun::lose(const Error& error)
{
    if (!m_ending.abort) m_ending.abort = error;
    m_ended = true;
}

Progress ServiceRun::progress() const
{
    return {Phase::Recording, Advice::None, {}, m_progress};
}

std::optional<Ending> ServiceRun::ending() const
{
    if (!m_ended) return std::nullopt;
    Ending ending = m_ending;
    service::Check& check = ending.check.emplace(m_progress.soFar);
    // An adjustment counts once it has been seen to pass. Until then the device is as it was found.
    if (check.asFound && check.findings.empty()) check = {{*check.asFound}, m_adjustmentBefore, {}};
    return ending;
}

} // namespace sphygma::device
