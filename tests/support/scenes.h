#pragma once

#include "core/cuff/analysis.h"
#include "device/simulator/cuff_recording.h"

namespace sphygma::test {

/// Makes a scene of a patient with 120/80 mmHg and a pulse rate of 70, with a deflation from 165 to 40 mmHg.
simulator::CuffScenario makeDefaultScene(simulator::SimulatedCuffType cuff = simulator::SimulatedCuffType::Shell);

/// Makes the scene of subject `number` in a seeded population of patients and arms, with a deflation that suits the
/// subject.
simulator::CuffScenario makeSubjectScene(std::uint32_t number, simulator::SimulatedCuffType cuff);

cuff::CuffAnalysis analyseCuffSignal(const Recording& recording,
                                     const std::optional<cuff::Profile>& profile = std::nullopt);
cuff::CuffAnalysis analyseCuffSignal(const simulator::CuffScenario& scene,
                                     const std::optional<cuff::Profile>& profile = std::nullopt);

std::string recordSceneAsCsv(const simulator::CuffScenario& scene);

} // namespace sphygma::test
