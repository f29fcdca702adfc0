#include "tests/support/accuracy.h"

#include "core/cuff/fitting/profile_fitter.h"
#include "core/cuff/profile/builtin_profiles.h"
#include "tests/support/files.h"

#include <map>

namespace sphygma::test {

cuff::Cohort loadReferenceCohort(const std::filesystem::path& folder)
{
    return cuff::loadCohort(folder / "reference.csv").value();
}

cuff::Cohort loadScoredCohorts(const std::filesystem::path& data)
{
    cuff::Cohort all;
    for (const char* deviceName : scoredDevices)
        all.add(loadReferenceCohort(data / "cuff" / deviceName));
    return all;
}

cuff::Profile loadInitialAirProfile()
{
    return cuff::loadProfile((sourceFolder() / "resources/profiles/seeds/air-textbook.json").string()).value().value();
}

AirAccuracy computeAirAccuracy(const std::filesystem::path& data)
{
    const cuff::Cohort all = loadScoredCohorts(data);
    const cuff::ProfileFitter fitter(all, loadInitialAirProfile());
    std::map<std::string, cuff::Profile> builtinWithout;
    for (const std::string& subject : all.subjects())
        builtinWithout[subject] = fitter.fit(subject);

    AirAccuracy accuracy;
    accuracy.builtin =
        cuff::crossValidate(all, [&](const std::string& subject) { return builtinWithout.at(subject); }).value();
    for (const char* deviceName : scoredDevices) {
        const cuff::Cohort cohort = loadReferenceCohort(data / "cuff" / deviceName);
        const auto fitWithout = [&](const std::string& subject) {
            return cuff::ProfileFitter(cohort, builtinWithout.at(subject)).fit(subject);
        };
        accuracy.fittedPerDevice.push_back(cuff::crossValidate(cohort, fitWithout).value());
    }
    return accuracy;
}

cuff::Validation crossValidateShellProfile(const cuff::Cohort& cohort)
{
    const cuff::ProfileFitter fitter(cohort, cuff::builtInProfile(CuffKind::Shell));
    return cuff::crossValidate(cohort, [&fitter](const std::string& subject) { return fitter.fit(subject); }).value();
}

cuff::Validation poolValidations(std::span<const cuff::Validation> validations)
{
    cuff::Validation all;
    for (const cuff::Validation& validation : validations)
        all.outcomes.insert(all.outcomes.end(), validation.outcomes.begin(), validation.outcomes.end());
    return all;
}

} // namespace sphygma::test
