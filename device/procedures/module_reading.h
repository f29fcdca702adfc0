#pragma once

#include "device/procedures/procedure.h"

namespace sphygma::device {

/// A reading by a module that ramps and computes for itself. The host's limits hold all the same.
class ModuleReading : public Procedure {
public:
    explicit ModuleReading(AgeGroup age) : m_age(age) {}

    std::vector<Command> step(const Situation& situation) override;
    void stop() override;
    void lose(const Error& error) override;
    Progress progress() const override { return {m_phase, Advice::None, {}}; }
    std::optional<Ending> ending() const override;

private:
    std::vector<Command> watch(const Situation& situation, const ModuleStatus& status);
    void warnOfFullCuff();

    AgeGroup m_age;
    Phase m_phase = Phase::Waiting;
    Seconds m_since = 0;
    Ending m_ending;
};

} // namespace sphygma::device
