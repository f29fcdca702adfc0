#pragma once

#include "device/procedures/procedure.h"

#include <deque>

namespace sphygma::device {

/// The service tests, one after the other, each a script of steps. Whatever happens, it ends vented.
class ServiceRun : public Procedure {
public:
    ServiceRun(ServicePlan plan, const service::Adjustment& adjustment);

    std::vector<Command> step(const Situation& situation) override;
    void stop() override;
    void lose(const Error& error) override;
    Progress progress() const override;
    std::optional<Ending> ending() const override;

private:
    using Doing = ServiceProgress::Doing;
    /// Gives whether it is done. It may put others before the rest, or give the test up.
    using Step = std::function<bool()>;

    void beginNextTest();
    void next(std::initializer_list<Step> steps);
    void report(double value, std::optional<Message> remark = {});
    void giveTestUp(Message why);
    void watchController();

    Step inflateAfterRest();
    Step bringTo(MmHg target);
    Step hold(Seconds time, Doing doing);
    Step letGo();
    Step awaitOwnVenting(MmHgPerSecond flow);

    Step staticPoint(std::size_t index);
    Step compareAt(std::size_t index);
    void concludeStatic();
    Step measureZero();
    Step measureLeak();
    Step timeValve(wire::Valve valve);

    void drive(MmHgPerSecond flow, wire::Valve open = wire::Valve::None);
    /// By the device's clock, which is that of its limits.
    Seconds clock() const { return m_now.recorded; }
    Seconds inStep() const { return clock() - m_stepSince; }
    MmHg pressure() const;
    /// Of the samples of so long, with the adjustment.
    Series recent(Seconds time) const;

    ServicePlan m_plan;
    std::size_t m_testsBegun = 0;
    std::deque<Step> m_script;
    /// Only within `step`.
    Situation m_now;
    std::vector<Command> m_commands;
    Seconds m_stepSince = 0;
    std::optional<DriveCommand> m_driving;
    std::optional<Seconds> m_inflatedAt;
    bool m_mayVentItself = false;
    MmHg m_peak = 0;
    Series m_exhausts;
    service::Adjustment m_adjustmentBefore;

    ServiceProgress m_progress;
    Ending m_ending;
    bool m_stopping = false;
    bool m_ended = false;
};

} // namespace sphygma::device
