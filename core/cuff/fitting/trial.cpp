#include "core/cuff/fitting/trial.h"

#include "core/cuff/fitting/fit.h"
#include "core/cuff/profile/shipped.h"

#include <fmt/core.h>

namespace sphygma::cuff {

Result<ProfileTrial> tryProfileOn(const std::filesystem::path& referenceTable)
{
    const auto cohort = loadCohort(referenceTable);
    if (!cohort) return std::unexpected(cohort.error());
    if (cohort->subjects().empty()) return std::unexpected(whyNothingWasRead(*cohort));
    const Profile prior = shippedProfile(cohort->cuffKind());
    const ProfileFitter fitter(*cohort, prior);
    auto after = crossValidate(*cohort, [&fitter](const std::string& subject) { return fitter.fit(subject); });
    if (!after) return std::unexpected(after.error());
    ProfileTrial trial{fitter.fit(), validate(*cohort, prior), std::move(*after), cohort->isSimulated()};
    trial.fitted.origin = fmt::format("Fitted on the Service page, starting from the profile {}. Recordings: {}.",
                                      prior.name, cohort->cases.size());
    return trial;
}

} // namespace sphygma::cuff
