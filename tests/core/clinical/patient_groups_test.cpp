#include "core/clinical/patient_groups.h"

#include <gmock/gmock.h>

namespace sphygma::test {
namespace {

using clinical::PatientGroup;
using clinical::Sex;

std::optional<clinical::Category> categoryFor(const PatientGroup& group, MmHg systolic, MmHg diastolic)
{
    return classifyForGroup({systolic, diastolic, {}, {}}, group, {}, {}).transform([](const auto& found) {
        return found.category;
    });
}

bool raisesAlert(const PatientGroup& group, MmHg systolic, MmHg diastolic, PerMinute pulse = 90)
{
    return !findLimitViolations({systolic, diastolic, {}, pulse}, adaptAlertLimits({}, group)).empty();
}

TEST(PatientGroups, MatchesFourthReportCentiles)
{
    // These are the 90th and 95th centiles at median height, in the report's tables 3 and 4.
    for (const auto& [age, sex, centiles] : {std::tuple(7, Sex::Male, std::array<MmHg, 4>{111, 72, 115, 76}),
                                             {10, Sex::Male, {115, 75, 119, 80}},
                                             {10, Sex::Female, {115, 74, 119, 78}}}) {
        const auto bands = childCategoryBands(age, sex);
        EXPECT_EQ(
            (std::array{bands[1].systolicFrom, bands[1].diastolicFrom, bands[2].systolicFrom, bands[2].diastolicFrom}),
            centiles);
    }
}

TEST(PatientGroups, ClassifiesChildByAge)
{
    using enum clinical::Category;
    const PatientGroup boy{7, Sex::Male, false};
    EXPECT_EQ(categoryFor(boy, 83, 50), Low);
    EXPECT_EQ(categoryFor(boy, 90, 56), Normal);
    EXPECT_EQ(categoryFor(boy, 111, 56), Elevated);
    EXPECT_EQ(categoryFor(boy, 126, 56), Stage1);
    EXPECT_EQ(categoryFor(boy, 127, 56), Stage2);
    EXPECT_EQ(categoryFor({12, Sex::Male, false}, 100, 90), Stage2) << "the fixed limit is the lower one";
    EXPECT_EQ(categoryFor({13, {}, false}, 129, 79), Elevated);
    EXPECT_EQ(categoryFor({13, {}, false}, 110, 80), Stage1);
    EXPECT_EQ(categoryFor({17, {}, false}, 140, 70), Stage2);
    EXPECT_EQ(categoryFor({0, {}, false}, 85, 45), std::nullopt);
}

TEST(PatientGroups, AlertsChildFromStageTwoAndInHypotension)
{
    const PatientGroup boy{7, Sex::Male, false};
    EXPECT_TRUE(raisesAlert(boy, 165, 105));
    EXPECT_TRUE(raisesAlert(boy, 127, 60));
    EXPECT_FALSE(raisesAlert(boy, 126, 60));
    EXPECT_FALSE(raisesAlert(boy, 84, 56));
    EXPECT_TRUE(raisesAlert(boy, 83, 56));
    EXPECT_FALSE(raisesAlert({14, {}, false}, 90, 56));
    EXPECT_TRUE(raisesAlert({14, {}, false}, 89, 56));
    EXPECT_FALSE(raisesAlert({1, {}, false}, 85, 37, 135)) << "a healthy toddler";
}

TEST(PatientGroups, UsesPregnancyLimits)
{
    using enum clinical::Category;
    const PatientGroup mother{30, Sex::Female, true};
    EXPECT_EQ(categoryFor(mother, 139, 89), BelowLimit);
    EXPECT_EQ(categoryFor(mother, 159, 109), Hypertension);
    EXPECT_EQ(categoryFor(mother, 160, 80), Severe);
    EXPECT_EQ(categoryFor(mother, 135, 110), Severe);
    EXPECT_FALSE(raisesAlert(mother, 159, 109));
    EXPECT_TRUE(raisesAlert(mother, 160, 80));
}

} // namespace
} // namespace sphygma::test
