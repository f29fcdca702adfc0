#pragma once

#include "core/cuff/analysis.h"
#include "device/simulator/cuff_recording.h"

namespace sphygma::test {

/// A patient with 120/80 and a pulse of 70, under a ramp that falls from 165 to 40 mmHg.
simulator::CuffScenario plainScene(simulator::SimulatedCuffType cuff = simulator::SimulatedCuffType::Shell);

/// The `number`th of a seeded population of patients and arms, under a falling ramp that suits them.
simulator::CuffScenario sceneOfSubject(std::uint32_t number, simulator::SimulatedCuffType cuff);

cuff::CuffAnalysis analysed(const Recording& recording, const std::optional<cuff::Profile>& profile = std::nullopt);
cuff::CuffAnalysis analysed(const simulator::CuffScenario& scene,
                            const std::optional<cuff::Profile>& profile = std::nullopt);

std::string csvOf(const simulator::CuffScenario& scene);

} // namespace sphygma::test
