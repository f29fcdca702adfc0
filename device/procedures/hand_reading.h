#pragma once

#include "device/procedures/procedure.h"

namespace sphygma::device {

/// One reading with a sensor alone. The user pumps, and it ends when the cuff is empty or the samples stop.
class HandReading : public Procedure {
public:
    explicit HandReading(AgeGroup age);

    std::vector<Command> step(const Situation& situation) override;
    void stop() override;
    void lose(const Error& error) override;
    std::optional<Seconds> estimateEvery() const override { return 1; }
    void learn(const cuff::Analysis& live, Seconds recorded) override;
    Error explain(const Error& refusal) const override { return m_loss.value_or(refusal); }
    Progress progress() const override { return {Phase::Recording, m_advice, {}}; }
    std::optional<Ending> ending() const override { return m_ending; }

private:
    void end();

    Coach m_coach;
    Advice m_advice = Advice::Pump;
    Seconds m_advisedAt = 0;
    bool m_anySamples = false;
    bool m_brokeLimit = false;
    std::optional<Error> m_loss;
    std::optional<Ending> m_ending;
};

} // namespace sphygma::device
