#include "core/cuffless/prior.h"
#include "core/cuffless/tone.h"

#include <gtest/gtest.h>

namespace sphygma::cuffless {
namespace {

TEST(AutonomicToneTest, MatchesWorkedExamples)
{
    const Series intervals{800, 810, 910, 909, missing, 500};

    EXPECT_DOUBLE_EQ(computeVagalTone(intervals, ToneFormula::Median), 1);
    EXPECT_DOUBLE_EQ(computeVagalTone(intervals, ToneFormula::Mean), std::log10(37));
    EXPECT_TRUE(std::isnan(computeVagalTone(Series{800, 810, 820}, ToneFormula::Median)));
    EXPECT_NEAR(estimatePreEjectionPeriod(1000, 100), 110.26, 1e-9);
    EXPECT_NEAR(estimatePreEjectionPeriod(600, 50), 104.11, 1e-9);
}

TEST(AutonomicToneTest, StaysFiniteForConstantIntervals)
{
    const Series intervals(20, 800);

    EXPECT_EQ(computeVagalTone(intervals, ToneFormula::Median), 0);
    EXPECT_EQ(computeVagalTone(intervals, ToneFormula::Mean), 0);
    EXPECT_EQ(computeSympatheticTone(intervals), 3);
    EXPECT_FALSE(std::isinf(computeAutonomicQuotient(3, 0)));
}

SubjectContext subjectAged(int age, double hour = 9)
{
    return {{age, clinical::Sex::Female, {165, 60, 70, {}, "north", "ramipril", "smoker"}},
            hour,
            100,
            clinical::Posture::Supine};
}

TEST(CufflessPriorTest, UsesEveryTraitForSimilarity)
{
    const SubjectContext own = subjectAged(60, 23);
    const std::vector<std::function<void(SubjectContext&)>> changes{
        [](SubjectContext& s) { s.person.age = 70; },
        [](SubjectContext& s) { s.person.sex = clinical::Sex::Male; },
        [](SubjectContext& s) { s.person.traits.height = 180; },
        [](SubjectContext& s) { s.person.traits.weight = 90; },
        [](SubjectContext& s) { s.person.traits.armLength = 80; },
        [](SubjectContext& s) { s.person.traits.origin = "south"; },
        [](SubjectContext& s) { s.person.traits.medication = "Ramipril, bisoprolol"; },
        [](SubjectContext& s) { s.person.traits.habits = ""; },
        [](SubjectContext& s) { s.hourOfDay = 12; },
        [](SubjectContext& s) { s.dayOfYear = 280; },
        [](SubjectContext& s) { s.posture = clinical::Posture::Standing; }};

    EXPECT_EQ(computeSimilarity(own, own), 1);
    for (const auto& change : changes) {
        SubjectContext other = own;
        change(other);
        EXPECT_LT(computeSimilarity(own, other), 0.9);
    }
    EXPECT_EQ(computeSimilarity(own, subjectAged(60, 1)), computeSimilarity(own, subjectAged(60, 21)));
}

TEST(CufflessPriorTest, CountsEachSimilarPatientOnce)
{
    const SubjectContext own = subjectAged(60);
    const CalibrationResult calibration{160, 90, 0.8, 700, missing, 2, 1};
    const Prior builtIn = computePrior(own, {});

    const Prior two = computePrior(
        own, std::vector<ReferenceRecord>{
                 {own, calibration, 1}, {own, calibration, 1}, {own, calibration, 2}, {subjectAged(20), {90, 60}, 3}});

    EXPECT_EQ(two.references, 2);
    EXPECT_DOUBLE_EQ(two.usual.systolic, (builtIn.usual.systolic + 160) / 2);
    EXPECT_DOUBLE_EQ(two.usual.gain, 1.5);
    EXPECT_LT(two.usual.vagalTone, builtIn.usual.vagalTone);
    EXPECT_EQ(two.usual.arrival, builtIn.usual.arrival);
    EXPECT_EQ(computePrior(own, std::vector<ReferenceRecord>{{own, calibration, 1}}, 0).usual.vagalTone, 0.8);
    EXPECT_EQ(builtIn.path, 82.5);
}

} // namespace
} // namespace sphygma::cuffless
