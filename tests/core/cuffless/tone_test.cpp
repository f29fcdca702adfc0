#include "core/cuffless/prior.h"
#include "core/cuffless/tone.h"

#include <gtest/gtest.h>

namespace sphygma::cuffless {
namespace {

TEST(Tone, BothFormulasAreAsWorkedByHand)
{
    const Series intervals{800, 810, 910, 909, missing, 500};

    EXPECT_DOUBLE_EQ(vagalToneOf(intervals, ToneFormula::Median), 1);
    EXPECT_DOUBLE_EQ(vagalToneOf(intervals, ToneFormula::Mean), std::log10(37));
    EXPECT_TRUE(std::isnan(vagalToneOf(Series{800, 810, 820}, ToneFormula::Median)));
    EXPECT_NEAR(preEjectionOf(1000, 100), 110.26, 1e-9);
    EXPECT_NEAR(preEjectionOf(600, 50), 104.11, 1e-9);
}

TEST(Tone, EqualIntervalsGiveNumbers)
{
    const Series intervals(20, 800);

    EXPECT_EQ(vagalToneOf(intervals, ToneFormula::Median), 0);
    EXPECT_EQ(vagalToneOf(intervals, ToneFormula::Mean), 0);
    EXPECT_EQ(sympatheticToneOf(intervals), 3);
    EXPECT_FALSE(std::isinf(autonomicQuotientOf(3, 0)));
}

Subject subjectAged(int age, double hour = 9)
{
    return {{age, clinical::Sex::Female, {165, 60, 70, {}, "north", "ramipril", "smoker"}},
            hour,
            100,
            clinical::Posture::Lying};
}

TEST(Priors, EveryTraitAndTheTimeCountForLikeness)
{
    const Subject own = subjectAged(60, 23);
    const std::vector<std::function<void(Subject&)>> changes{
        [](Subject& s) { s.person.age = 70; },
        [](Subject& s) { s.person.sex = clinical::Sex::Male; },
        [](Subject& s) { s.person.traits.height = 180; },
        [](Subject& s) { s.person.traits.weight = 90; },
        [](Subject& s) { s.person.traits.armLength = 80; },
        [](Subject& s) { s.person.traits.origin = "south"; },
        [](Subject& s) { s.person.traits.medication = "Ramipril, bisoprolol"; },
        [](Subject& s) { s.person.traits.habits = ""; },
        [](Subject& s) { s.hourOfDay = 12; },
        [](Subject& s) { s.dayOfYear = 280; },
        [](Subject& s) { s.posture = clinical::Posture::Standing; }};

    EXPECT_EQ(likenessOf(own, own), 1);
    for (const auto& change : changes) {
        Subject other = own;
        change(other);
        EXPECT_LT(likenessOf(own, other), 0.9);
    }
    EXPECT_EQ(likenessOf(own, subjectAged(60, 1)), likenessOf(own, subjectAged(60, 21)));
}

TEST(Priors, MoveTowardSimilarPatientsEachOfWhomCountsOnce)
{
    const Subject own = subjectAged(60);
    const Lesson lesson{160, 90, 0.8, 700, missing, 2, 1};
    const Prior shipped = priorFor(own, {});

    const Prior two = priorFor(
        own,
        std::vector<Reference>{{own, lesson, 1}, {own, lesson, 1}, {own, lesson, 2}, {subjectAged(20), {90, 60}, 3}});

    EXPECT_EQ(two.references, 2);
    EXPECT_DOUBLE_EQ(two.usual.systolic, (shipped.usual.systolic + 160) / 2);
    EXPECT_DOUBLE_EQ(two.usual.gain, 1.5);
    EXPECT_LT(two.usual.vagalTone, shipped.usual.vagalTone);
    EXPECT_EQ(two.usual.arrival, shipped.usual.arrival);
    EXPECT_EQ(priorFor(own, std::vector<Reference>{{own, lesson, 1}}, 0).usual.vagalTone, 0.8);
    EXPECT_EQ(shipped.path, 82.5);
}

} // namespace
} // namespace sphygma::cuffless
