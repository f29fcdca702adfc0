#pragma once

#include "core/cuff/fitting/curve_trial.h"

namespace sphygma::cuff {

/// Fits exponents, crossings, factors, corrections and the fusion to a cohort, which must outlive it.
/// Every constant is drawn toward the prior: the fewer the subjects, the less it moves. Rising and falling ramps are
/// fitted apart, and a direction that the cohort lacks keeps the prior's constants.
class ProfileFitter {
public:
    ProfileFitter(const Cohort& cohort, Profile prior);
    ProfileFitter(const ProfileFitter&) = delete;
    ProfileFitter& operator=(const ProfileFitter&) = delete;

    /// Nothing of the subject `leftOut` enters the result.
    Profile fit(std::optional<std::string_view> leftOut = std::nullopt) const;

private:
    struct Course {
        std::vector<Lesson> lessons;
        std::vector<CurveTrial> power;
        std::vector<CurveTrial> positivePower;
        std::optional<CurveTrial> fixedRatio;
    };

    Profile m_prior;
    Reach m_reach;
    /// By direction.
    std::array<Course, 2> m_courses;
};

} // namespace sphygma::cuff
