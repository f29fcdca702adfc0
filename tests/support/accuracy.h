#pragma once

#include "core/cuff/fitting/validation.h"

// Computes the published cuff accuracy figures. The tests check them against their targets, and the benchmark prints
// them.
namespace sphygma::test {

/// The air-cuff devices whose reference pressures are good enough for fitting and scoring.
inline constexpr std::array scoredDevices{"deflate-a", "deflate-b", "deflate-c", "deflate-d", "inflate-b"};

cuff::Cohort loadReferenceCohort(const std::filesystem::path& folder);
cuff::Cohort loadScoredCohorts(const std::filesystem::path& data);

/// Loads the profile from which the fit of the built-in air profile starts.
cuff::Profile loadInitialAirProfile();

/// Leave-one-subject-out validation of the air-cuff profiles. A subject's name is excluded on every device, since it
/// may denote the same person there.
struct AirAccuracy {
    /// One result per device, with a profile fitted to that device, starting from the built-in profile.
    std::vector<cuff::Validation> fittedPerDevice;
    /// The result with a profile fitted to all devices together, as the built-in profile is.
    cuff::Validation builtin;
};

AirAccuracy computeAirAccuracy(const std::filesystem::path& data);
cuff::Validation crossValidateShellProfile(const cuff::Cohort& cohort);
cuff::Validation poolValidations(std::span<const cuff::Validation> validations);

} // namespace sphygma::test
