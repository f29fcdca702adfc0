#pragma once

#include "device/procedures/procedure.h"

#include <deque>

namespace sphygma::device {

/// Runs the service tests in sequence, each as a script of steps. It always ends by venting the cuff.
class ServiceProcedure : public Procedure {
public:
    ServiceProcedure(ServicePlan plan, const service::SensorAdjustment& adjustment);

    std::vector<Command> step(const ProcedureInput& input) override;
    void stop() override;
    void abortWithError(const Error& error) override;
    ProcedureProgress progress() const override;
    std::optional<ProcedureResult> result() const override;

private:
    using Stage = ServiceProgress::Stage;
    /// One step of a script, which returns true when it is complete. It may prepend further steps or fail the test.
    using Step = std::function<bool()>;

    void beginNextTest();
    void prependSteps(std::initializer_list<Step> steps);
    void recordResult(double value, std::optional<Message> remark = {});
    void failTest(Message reason);
    void superviseController();

    Step inflateAfterRest();
    Step rampTo(MmHg target);
    Step hold(Seconds time, Stage stage);
    Step vent();
    Step awaitAutomaticVenting(MmHgPerSecond flow);

    Step staticPoint(std::size_t index);
    Step compareWithReference(std::size_t index);
    void finishStaticTest();
    Step measureZero();
    Step measureLeak();
    Step measureExhaustTime(wire::Valve valve);

    void drive(MmHgPerSecond flow, wire::Valve open = wire::Valve::None);
    /// Returns the time on the device's sample clock, on which its own time limit also runs.
    Seconds deviceTime() const { return m_input.recorded; }
    Seconds timeInStep() const { return deviceTime() - m_stepStartTime; }
    MmHg pressure() const;
    /// Returns the valid cuff pressures of the last `time` seconds, with the sensor adjustment applied.
    Series recentPressures(Seconds time) const;

    ServicePlan m_plan;
    std::size_t m_testsBegun = 0;
    std::deque<Step> m_script;
    /// The current input. Its samples are valid only during `step`.
    ProcedureInput m_input;
    std::vector<Command> m_commands;
    Seconds m_stepStartTime = 0;
    std::optional<DriveCommand> m_lastDriveCommand;
    std::optional<Seconds> m_inflatedAt;
    bool m_expectsAutomaticVenting = false;
    MmHg m_peak = 0;
    Series m_exhaustTimes;
    service::SensorAdjustment m_adjustmentBefore;

    ServiceProgress m_progress;
    ProcedureResult m_result;
    bool m_stopping = false;
    bool m_ended = false;
};

} // namespace sphygma::device
