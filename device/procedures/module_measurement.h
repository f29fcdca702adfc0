#pragma once

#include "device/procedures/procedure.h"

namespace sphygma::device {

/// A measurement by an NIBP module, which controls the cuff and computes the reading itself. The host's safety limits
/// still apply.
class ModuleMeasurement : public Procedure {
public:
    explicit ModuleMeasurement(AgeGroup age) : m_age(age) {}

    std::vector<Command> step(const ProcedureInput& input) override;
    void stop() override;
    void abortWithError(const Error& error) override;
    ProcedureProgress progress() const override { return {m_phase, InflationPrompt::None, {}}; }
    std::optional<ProcedureResult> result() const override;

private:
    std::vector<Command> supervise(const ProcedureInput& input, const ModuleStatus& status);
    void warnCuffStillInflated();

    AgeGroup m_age;
    MeasurementPhase m_phase = MeasurementPhase::Waiting;
    Seconds m_phaseStartTime = 0;
    ProcedureResult m_result;
};

} // namespace sphygma::device
