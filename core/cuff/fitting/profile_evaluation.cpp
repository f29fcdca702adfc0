#include "core/cuff/fitting/profile_evaluation.h"

#include "core/cuff/fitting/profile_fitter.h"
#include "core/cuff/profile/builtin_profiles.h"

#include <fmt/core.h>

namespace sphygma::cuff {

Result<ProfileEvaluation> fitAndEvaluateProfile(const std::filesystem::path& referenceTable)
{
    const auto cohort = loadCohort(referenceTable);
    if (!cohort) return std::unexpected(cohort.error());
    if (cohort->subjects().empty()) return std::unexpected(makeNoReadingsError(*cohort));
    const Profile prior = builtInProfile(cohort->cuffKind());
    const ProfileFitter fitter(*cohort, prior);
    auto after = crossValidate(*cohort, [&fitter](const std::string& subject) { return fitter.fit(subject); });
    if (!after) return std::unexpected(after.error());
    ProfileEvaluation evaluation{fitter.fit(), validate(*cohort, prior), std::move(*after), cohort->isSimulated()};
    evaluation.fitted.origin = fmt::format("Fitted on the Service page, starting from the profile {}. Recordings: {}.",
                                           prior.name, cohort->cases.size());
    return evaluation;
}

} // namespace sphygma::cuff
