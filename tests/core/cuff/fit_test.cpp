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

/// Simulated subjects whose references all lie `offset` above the truth.
cuff::Cohort cohortOf(std::uint32_t first, std::uint32_t count, MmHg offset,
                      simulator::SimulatedCuffType cuff = simulator::SimulatedCuffType::Shell)
{
    cuff::Cohort cohort;
    for (std::uint32_t number = first; number < first + count; ++number) {
        const simulator::CuffScenario scene = sceneOfSubject(number, cuff);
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

TEST(Fit, LearnsACuffFromSomeSubjectsAndReadsOthers)
{
    const cuff::Cohort taught = cohortOf(0, 12, 0, simulator::SimulatedCuffType::Air);
    const cuff::Profile profile = cuff::ProfileFitter(taught, cuff::builtInProfile(CuffKind::Air)).fit();
    const cuff::Validation validation =
        cuff::validate(cohortOf(100, 10, 0, simulator::SimulatedCuffType::Air), profile);
    EXPECT_EQ(validation.readingCount(), 10U);
    for (const Pressure pressure : allPressures)
        EXPECT_LT(validation.agreement(pressure).meanAbsoluteError.value(), 2.5) << toString(pressure);
    EXPECT_TRUE(succeeded(cuff::parseProfile(cuff::toJson(profile))));
}

TEST(Fit, MovesLessFromThePriorTheFewerTheSubjects)
{
    const cuff::Cohort unseen = cohortOf(100, 6, 0);
    const auto movedBy = [&unseen](std::uint32_t subjects) {
        const cuff::Cohort taught = cohortOf(0, subjects, 6);
        return diastolicBias(unseen, cuff::ProfileFitter(taught, shellPrior()).fit()) -
               diastolicBias(unseen, shellPrior());
    };
    const MmHg byOne = movedBy(1);
    EXPECT_GT(byOne, 0);
    EXPECT_LT(byOne, movedBy(10) - 0.3);
}

TEST(Fit, WeighsASubjectTheSameHoweverOftenMeasured)
{
    cuff::Cohort once = cohortOf(0, 1, 8);
    once.add(cohortOf(1, 1, -8));
    cuff::Cohort often = once;
    often.cases.insert(often.cases.end(), 7, once.cases.front());
    EXPECT_NEAR(diastolicBias(once, cuff::ProfileFitter(often, shellPrior()).fit()),
                diastolicBias(once, cuff::ProfileFitter(once, shellPrior()).fit()), 1e-6);
}

TEST(Fit, KeepsThePriorForADirectionThatItHasNotSeen)
{
    const cuff::Cohort falling = cohortOf(0, 3, 6);
    cuff::Profile fitted = cuff::ProfileFitter(falling, shellPrior()).fit();
    EXPECT_NE(cuff::toJson(fitted), cuff::toJson(shellPrior()));
    fitted.falling = shellPrior().falling;
    EXPECT_EQ(cuff::toJson(fitted), cuff::toJson(shellPrior()));
}

TEST(CrossValidation, LetsNothingOfTheScoredSubjectIntoItsFit)
{
    const cuff::Cohort others = cohortOf(1, 3, 0);
    cuff::Cohort all = cohortOf(0, 1, 30);
    all.add(others);
    const cuff::ProfileFitter fitter(all, shellPrior());
    EXPECT_EQ(cuff::toJson(fitter.fit("0")), cuff::toJson(cuff::ProfileFitter(others, shellPrior()).fit()));

    const auto validation =
        cuff::crossValidate(all, [&fitter](const std::string& subject) { return fitter.fit(subject); });
    const cuff::ValidationResult& odd = validation.value().outcomes.front();
    EXPECT_NEAR(odd.reading.value().pressures.systolic - *odd.reference.systolic, -30, 4);
}

TEST(CrossValidation, CannotBeDoneWithOneSubject)
{
    cuff::Cohort cohort = cohortOf(0, 1, 0);
    cohort.add(cohortOf(0, 1, 0));
    EXPECT_TRUE(failedWith(cuff::crossValidate(cohort, [](const std::string&) { return shellPrior(); }),
                           ErrorKind::TooFewSubjects, "cannot be done"));
}

} // namespace
} // namespace sphygma::test
