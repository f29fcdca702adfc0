#pragma once

#include "core/cuff/fitting/curve_candidate.h"

namespace sphygma::cuff {

/// Fits a cuff profile (exponents, crossings, factors, corrections and fusion) to a cohort, which must outlive the
/// fitter. Every constant is shrunk toward the prior profile: the fewer the subjects, the less it moves. Inflation and
/// deflation ramps are fitted separately, and a direction that the cohort lacks keeps the prior's constants.
class ProfileFitter {
public:
    ProfileFitter(const Cohort& cohort, Profile prior);
    ProfileFitter(const ProfileFitter&) = delete;
    ProfileFitter& operator=(const ProfileFitter&) = delete;

    /// Fits the profile. No data of the subject `heldOut` enters the result.
    Profile fit(std::optional<std::string_view> heldOut = std::nullopt) const;

private:
    /// The training samples and curve candidates for one ramp direction.
    struct TrainingSet {
        std::vector<TrainingSample> lessons;
        std::vector<CurveCandidate> power;
        std::vector<CurveCandidate> positivePower;
        std::optional<CurveCandidate> fixedRatio;
    };

    Profile m_prior;
    ProfileScope m_scope;
    /// Indexed by ramp direction.
    std::array<TrainingSet, 2> m_trainingSets;
};

} // namespace sphygma::cuff
