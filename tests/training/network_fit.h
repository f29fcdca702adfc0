#pragma once

#include "core/beats/classes/network.h"
#include "tests/training/training_set.h"

namespace sphygma::test {

/// Fits the network by Adam on the cross-entropy, with noise on the inputs and weight decay. The random numbers are
/// seeded.
beats::BeatNetwork fitBeatNetwork(std::span<const TrainingSet* const> sets);

/// Returns the text of resources/models/beat-classes.json, which has one line for each unit.
std::string formatBeatNetwork(const beats::BeatNetwork& network, std::string_view description);

} // namespace sphygma::test
