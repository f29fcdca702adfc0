#pragma once

#include "core/cuff/analysis.h"
#include "device/base/measurement_plan.h"

namespace sphygma::device {

/// The instruction shown to a user who inflates and deflates the cuff by hand.
enum class InflationPrompt : std::uint8_t {
    None,
    Pump,
    PumpHigher,
    OpenValve,
    Slower,
    GoodRate,
    Faster,
    Vent,
    VentNow
};

/// Prompts a user who inflates the cuff by hand. It cannot vent the cuff, so at a safety limit it can only tell the
/// user to do so at once.
class ManualInflationGuide {
public:
    explicit ManualInflationGuide(AgeGroup age);

    /// Returns the next instruction. `samples` is the cuff pressure recorded so far.
    InflationPrompt nextPrompt(std::span<const float> samples, Hertz rate);
    void applyAnalysis(const cuff::CuffAnalysis& live);

    /// Returns whether the cuff has been inflated and has emptied again.
    bool isFinished() const { return m_isFinished; }

private:
    AgeGroup m_age;
    MmHg m_maxPressure = 0;
    std::size_t m_processedSamples = 0;
    std::size_t m_inflatedSamples = 0;
    std::size_t m_emptySamples = 0;
    bool m_isFinished = false;
    /// The maximum pressure at the time when the analysis found the inflation too low.
    std::optional<MmHg> m_insufficientPressure;
    std::optional<MmHg> m_diastolic;
};

} // namespace sphygma::device
