#pragma once

#include "device/procedures/procedure.h"

namespace sphygma::device {

/// Records all channels for a given duration without inflating the cuff. If it is stopped early, the samples so far are
/// kept.
class TimedRecording : public Procedure {
public:
    explicit TimedRecording(Seconds duration) : m_duration(duration) {}

    std::vector<Command> step(const ProcedureInput& input) override;
    void stop() override;
    void abortWithError(const Error& error) override { m_result.emplace().error = error; }
    ProcedureProgress progress() const override { return {MeasurementPhase::Recording, InflationPrompt::None, {}}; }
    std::optional<ProcedureResult> result() const override { return m_result; }

private:
    Seconds m_duration;
    std::optional<ProcedureResult> m_result;
};

} // namespace sphygma::device
