#pragma once

#include "core/cuff/fitting/validation.h"

// How the published figures are made. The tests hold them to their targets, and the benchmark prints them.
namespace sphygma::test {

/// The air-cuff rigs whose references are good enough for fitting and scoring.
inline constexpr std::array scoredRigs{"deflate-a", "deflate-b", "deflate-c", "deflate-d", "inflate-b"};

cuff::Cohort cohortIn(const std::filesystem::path& folder);
cuff::Cohort allScoredRigs(const std::filesystem::path& data);

/// Where the fit of the shipped air profile starts.
cuff::Profile airSeed();

/// In both, nothing of the scored subject has entered any fit. A subject's name is left out on every rig, since it
/// may be the same person there.
struct AirAccuracy {
    /// As a user gets it who fits a profile to one rig, starting from the shipped one. By rig.
    std::vector<cuff::Validation> fittedPerRig;
    /// As a user gets it from the shipped profile.
    cuff::Validation shipped;
};

AirAccuracy airAccuracy(const std::filesystem::path& data);
cuff::Validation crossValidatedShell(const cuff::Cohort& cohort);
cuff::Validation pooled(std::span<const cuff::Validation> validations);

} // namespace sphygma::test
