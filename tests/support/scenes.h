#pragma once

#include "core/cuff/analysis.h"
#include "device/simulator/cuff_recording.h"

namespace sphygma::test {

/// A patient with 120/80 and a pulse of 70, under a ramp that falls from 165 to 40 mmHg.
simulator::Scene plainScene(simulator::Cuff cuff = simulator::Cuff::Shell);

/// The `number`th of a seeded population of patients and arms, under a falling ramp that suits them.
simulator::Scene sceneOfSubject(std::uint32_t number, simulator::Cuff cuff);

cuff::Analysis analysed(const Recording& recording, const std::optional<cuff::Profile>& profile = std::nullopt);
cuff::Analysis analysed(const simulator::Scene& scene, const std::optional<cuff::Profile>& profile = std::nullopt);

std::string csvOf(const simulator::Scene& scene);

} // namespace sphygma::test
