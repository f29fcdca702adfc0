#pragma once

#include "device/inflation/guard.h"
#include "device/inflation/ramp_control.h"
#include "device/procedures/procedure.h"

namespace sphygma::device {

/// One reading with a device that has a pump: rest, ramp, vent. However it ends, it has told the cuff to vent.
class SpotReading : public Procedure {
public:
    SpotReading(const ReadingPlan& plan, Hertz rate);

    std::vector<Command> step(const Situation& situation) override;
    void stop() override;
    void lose(const Error& error) override;
    std::optional<Seconds> estimateEvery() const override;
    void learn(const cuff::Analysis& live, Seconds recorded) override;
    Error explain(const Error& refusal) const override;
    Progress progress() const override;
    std::optional<Ending> ending() const override;

private:
    enum class Stage : std::uint8_t { Waiting, Ramping, Venting, Ended };

    std::vector<Command> wait(const Situation& situation);
    std::vector<Command> ramp(const Situation& situation);
    void awaitEmptyCuff(const Situation& situation);

    AgeGroup m_age;
    RampControl m_ramp;
    Guard m_guard;
    Stage m_stage = Stage::Waiting;
    std::optional<Seconds> m_stageSince;
    std::uint8_t m_runBefore = 0;
    std::size_t m_checked = 0;
    MmHg m_highest = 0;
    std::optional<Error> m_noisyLine;
    Ending m_ending;
};

} // namespace sphygma::device
