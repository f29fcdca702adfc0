#include "core/cuff/fitting/profile_fitter.h"
#include "core/cuff/fitting/validation.h"
#include "core/cuff/profile/builtin_profiles.h"
#include "core/cuff/profile/profile_json.h"
#include "tests/support/matchers.h"
#include "tests/support/scenes.h"

namespace sphygma::test {
namespace {

const cuff::Profile& shellPrior()
{
    return cuff::builtInProfile(CuffKind::Shell);
}

/// Returns simulated subjects whose reference pressures all lie `offset` above the true ones.
cuff::Cohort simulateCohort(std::uint32_t first, std::uint32_t count, MmHg offset,
                            simulator::SimulatedCuffType cuff = simulator::SimulatedCuffType::Shell)
{
    cuff::Cohort cohort;
    for (std::uint32_t number = first; number < first + count; ++number) {
        const simulator::CuffScenario scene = makeSubjectScene(number, cuff);
        const auto [recording, trueMean] = simulator::simulateRecording(scene);
        cohort.cases.push_back({"file",
                                "table",
                                std::to_string(number),
                                {scene.patient.systolic + offset, trueMean + offset, scene.patient.diastolic + offset},
                                cuff::extractFeatures(recording)});
    }
    return cohort;
}

MmHg diastolicBias(const cuff::Cohort& cohort, const cuff::Profile& profile)
{
    return cuff::validate(cohort, profile).agreement(Pressure::Diastolic).bias.value();
}

TEST(ProfileFitterTest, GeneralisesToUnseenSubjects)
{
    const cuff::Cohort training = simulateCohort(0, 12, 0, simulator::SimulatedCuffType::Air);
    const cuff::Profile profile = cuff::ProfileFitter(training, cuff::builtInProfile(CuffKind::Air)).fit();
    const cuff::Validation validation =
        cuff::validate(simulateCohort(100, 10, 0, simulator::SimulatedCuffType::Air), profile);
    EXPECT_EQ(validation.readingCount(), 10U);
    for (const Pressure pressure : allPressures)
        EXPECT_LT(validation.agreement(pressure).meanAbsoluteError.value(), 2.5) << toString(pressure);
    EXPECT_TRUE(succeeded(cuff::parseProfile(cuff::toJson(profile))));
}

TEST(ProfileFitterTest, StaysNearerPriorWithFewerSubjects)
{
    const cuff::Cohort unseen = simulateCohort(100, 6, 0);
    const auto movedBy = [&unseen](std::uint32_t subjects) {
        const cuff::Cohort training = simulateCohort(0, subjects, 6);
        return diastolicBias(unseen, cuff::ProfileFitter(training, shellPrior()).fit()) -
               diastolicBias(unseen, shellPrior());
    };
    const MmHg byOne = movedBy(1);
    EXPECT_GT(byOne, 0);
    EXPECT_LT(byOne, movedBy(10) - 0.3);
}

TEST(ProfileFitterTest, WeightsSubjectsEqually)
{
    cuff::Cohort once = simulateCohort(0, 1, 8);
    once.add(simulateCohort(1, 1, -8));
    cuff::Cohort often = once;
    often.cases.insert(often.cases.end(), 7, once.cases.front());
    EXPECT_NEAR(diastolicBias(once, cuff::ProfileFitter(often, shellPrior()).fit()),
                diastolicBias(once, cuff::ProfileFitter(once, shellPrior()).fit()), 1e-6);
}

TEST(ProfileFitterTest, KeepsPriorForUnseenDirection)
{
    const cuff::Cohort falling = simulateCohort(0, 3, 6);
    cuff::Profile fitted = cuff::ProfileFitter(falling, shellPrior()).fit();
    EXPECT_NE(cuff::toJson(fitted), cuff::toJson(shellPrior()));
    fitted.falling = shellPrior().falling;
    EXPECT_EQ(cuff::toJson(fitted), cuff::toJson(shellPrior()));
}

TEST(CrossValidationTest, ExcludesHeldOutSubjectFromFit)
{
    const cuff::Cohort others = simulateCohort(1, 3, 0);
    cuff::Cohort all = simulateCohort(0, 1, 30);
    all.add(others);
    const cuff::ProfileFitter fitter(all, shellPrior());
    EXPECT_EQ(cuff::toJson(fitter.fit("0")), cuff::toJson(cuff::ProfileFitter(others, shellPrior()).fit()));

    const auto validation =
        cuff::crossValidate(all, [&fitter](const std::string& subject) { return fitter.fit(subject); });
    const cuff::ValidationResult& outlier = validation.value().outcomes.front();
    EXPECT_NEAR(outlier.reading.value().pressures.systolic - *outlier.reference.systolic, -30, 4);
}

TEST(CrossValidationTest, RejectsSingleSubject)
{
    cuff::Cohort cohort = simulateCohort(0, 1, 0);
    cohort.add(simulateCohort(0, 1, 0));
    EXPECT_TRUE(failedWith(cuff::crossValidate(cohort, [](const std::string&) { return shellPrior(); }),
                           ErrorKind::TooFewSubjects, "at least two subjects"));
}

} // namespace
} // namespace sphygma::test
