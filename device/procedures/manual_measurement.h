#pragma once

#include "device/procedures/procedure.h"

namespace sphygma::device {

/// A measurement with a pressure sensor and a hand pump. It ends when the cuff is empty or the samples stop.
class ManualMeasurement : public Procedure {
public:
    explicit ManualMeasurement(AgeGroup age);

    std::vector<Command> step(const ProcedureInput& input) override;
    void stop() override;
    void abortWithError(const Error& error) override;
    std::optional<Seconds> analysisInterval() const override { return 1; }
    void applyAnalysis(const cuff::CuffAnalysis& live, Seconds recorded) override;
    Error refineError(const Error& analysisError) const override { return m_connectionError.value_or(analysisError); }
    ProcedureProgress progress() const override { return {MeasurementPhase::Recording, m_prompt, {}}; }
    std::optional<ProcedureResult> result() const override { return m_result; }

private:
    void end();

    ManualInflationGuide m_guide;
    InflationPrompt m_prompt = InflationPrompt::Pump;
    Seconds m_lastPromptTime = 0;
    bool m_hasSamples = false;
    bool m_hasExceededLimit = false;
    std::optional<Error> m_connectionError;
    std::optional<ProcedureResult> m_result;
};

} // namespace sphygma::device
