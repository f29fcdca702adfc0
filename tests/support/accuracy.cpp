#include "tests/support/accuracy.h"

#include "core/cuff/fitting/profile_fitter.h"
#include "core/cuff/profile/builtin_profiles.h"
#include "tests/support/files.h"

#include <map>

namespace sphygma::test {

cuff::Cohort cohortIn(const std::filesystem::path& folder)
{
    return cuff::loadCohort(folder / "reference.csv").value();
}

cuff::Cohort allScoredRigs(const std::filesystem::path& data)
{
    cuff::Cohort all;
    for (const char* rig : scoredRigs)
        all.add(cohortIn(data / "cuff" / rig));
    return all;
}

cuff::Profile airSeed()
{
    return cuff::loadProfile((sourceFolder() / "resources/profiles/seeds/air-textbook.json").string()).value().value();
}

AirAccuracy airAccuracy(const std::filesystem::path& data)
{
    const cuff::Cohort all = allScoredRigs(data);
    const cuff::ProfileFitter fitter(all, airSeed());
    std::map<std::string, cuff::Profile> shippedWithout;
    for (const std::string& subject : all.subjects())
        shippedWithout[subject] = fitter.fit(subject);

    AirAccuracy accuracy;
    accuracy.shipped =
        cuff::crossValidate(all, [&](const std::string& subject) { return shippedWithout.at(subject); }).value();
    for (const char* rig : scoredRigs) {
        const cuff::Cohort cohort = cohortIn(data / "cuff" / rig);
        const auto fitWithout = [&](const std::string& subject) {
            return cuff::ProfileFitter(cohort, shippedWithout.at(subject)).fit(subject);
        };
        accuracy.fittedPerRig.push_back(cuff::crossValidate(cohort, fitWithout).value());
    }
    return accuracy;
}

cuff::Validation crossValidatedShell(const cuff::Cohort& cohort)
{
    const cuff::ProfileFitter fitter(cohort, cuff::builtInProfile(CuffKind::Shell));
    return cuff::crossValidate(cohort, [&fitter](const std::string& subject) { return fitter.fit(subject); }).value();
}

cuff::Validation pooled(std::span<const cuff::Validation> validations)
{
    cuff::Validation all;
    for (const cuff::Validation& validation : validations)
        all.outcomes.insert(all.outcomes.end(), validation.outcomes.begin(), validation.outcomes.end());
    return all;
}

} // namespace sphygma::test
