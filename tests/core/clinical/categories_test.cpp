#include "core/clinical/alert_limits.h"
#include "core/clinical/categories.h"
#include "core/clinical/cuff_sizes.h"
#include "tests/support/matchers.h"

#include <cmath>

namespace sphygma::test {
namespace {

using clinical::Category;
using clinical::Guideline;
using clinical::IsolatedHypertension;
using clinical::MeasurementSetting;

TEST(CategoriesTest, MatchesWorkedExamples)
{
    using enum Category;
    struct Case {
        clinical::Vitals mean;
        Category esc;
        Category esh;
        IsolatedHypertension isolated;
        Category acc;
    };
    const std::vector<Case> cases{{{119, 69}, NonElevated, Optimal, IsolatedHypertension::No, Normal},
                                  {{119, 70}, Elevated, Optimal, IsolatedHypertension::No, Normal},
                                  {{120, 79}, Elevated, Normal, IsolatedHypertension::No, Elevated},
                                  {{118, 80}, Elevated, Normal, IsolatedHypertension::No, Stage1},
                                  {{139, 89}, Elevated, HighNormal, IsolatedHypertension::No, Stage1},
                                  {{140, 70}, Hypertension, Grade1, IsolatedHypertension::Systolic, Stage2},
                                  {{128, 100}, Hypertension, Grade2, IsolatedHypertension::Diastolic, Stage2},
                                  {{180, 95}, Hypertension, Grade3, IsolatedHypertension::No, Stage2}};
    for (const Case& known : cases) {
        SCOPED_TRACE(testing::Message() << known.mean.systolic << '/' << known.mean.diastolic);
        EXPECT_EQ(classify(known.mean, Guideline::Esc2024, MeasurementSetting::Office).category, known.esc);
        EXPECT_EQ(classify(known.mean, Guideline::Esh2023, MeasurementSetting::Office).category, known.esh);
        EXPECT_EQ(classify(known.mean, Guideline::Esh2023, MeasurementSetting::Office).isolated, known.isolated);
        EXPECT_EQ(classify(known.mean, Guideline::AccAha, MeasurementSetting::Office).category, known.acc);
        EXPECT_EQ(classify(known.mean, Guideline::AccAha, MeasurementSetting::Office).isolated,
                  IsolatedHypertension::No);
    }
}

TEST(CategoriesTest, ClassifiesRoundedValue)
{
    EXPECT_EQ(classify({139.5, 80}, Guideline::Esc2024, MeasurementSetting::Office).category, Category::Hypertension);
    EXPECT_EQ(classify({139.49, 89.49}, Guideline::Esc2024, MeasurementSetting::Office).category, Category::Elevated);
}

TEST(CategoriesTest, UsesLowerThresholdsAtHome)
{
    EXPECT_EQ(classify({135, 70}, Guideline::Esc2024, MeasurementSetting::Home).category, Category::Hypertension);
    EXPECT_EQ(classify({134, 84}, Guideline::Esh2023, MeasurementSetting::Home).category, Category::BelowLimit);
    EXPECT_EQ(classify({120, 85}, Guideline::Esh2023, MeasurementSetting::Home).category, Category::Hypertension);
    EXPECT_EQ(classify({120, 85}, Guideline::AccAha, MeasurementSetting::Home).category, Category::Stage2);
}

TEST(VitalsTest, RejectsImpossibleValues)
{
    const auto refused = [](const clinical::Vitals& vitals, std::string_view words) {
        return failedWith(checkPlausible(vitals), ErrorKind::Invalid, words);
    };
    EXPECT_TRUE(refused({80, 120}, "systolic pressure comes first"));
    EXPECT_TRUE(refused({120, 120}, "above the diastolic"));
    EXPECT_TRUE(refused({1200, 80}, "systolic pressure of 1200"));
    EXPECT_TRUE(refused({120, 8}, "diastolic pressure of 8"));
    EXPECT_TRUE(refused({120, 80, 130}, "mean arterial pressure of 130"));
    EXPECT_TRUE(refused({120, 80, {}, 700}, "pulse rate of 700"));
    EXPECT_TRUE(refused({std::nan(""), 80}, "systolic"));
    EXPECT_TRUE(succeeded(clinical::checkPlausible({260, 150, {}, 180})));
    EXPECT_TRUE(succeeded(clinical::checkPlausible({60, 30, {}, 28})));
}

TEST(VitalsTest, ParsesManualEntry)
{
    EXPECT_EQ(clinical::parsePressure(" 120 / 80 ").value(), (clinical::Vitals{120, 80}));
    for (const char* text : {"", "120", "120/", "/80", "12O/80", "120/80/60", "12.5/8", "1e2/80"})
        EXPECT_TRUE(failedWith(clinical::parsePressure(text), ErrorKind::Invalid, "for example 120/80")) << text;
}

TEST(AlertLimitsTest, TreatsLimitsAsInclusive)
{
    using clinical::LimitViolation;
    using clinical::VitalLimit;
    clinical::AlertLimits limits;
    EXPECT_THAT(findLimitViolations({179.4, 109, {}, 130}, limits), testing::IsEmpty());
    EXPECT_THAT(findLimitViolations({179.5, 80, {}, 40}, limits),
                testing::ElementsAre(LimitViolation{VitalLimit::SystolicHigh, 180, 180},
                                     LimitViolation{VitalLimit::PulseLow, 40, 40}));
    limits[VitalLimit::DiastolicLow] = 110;
    EXPECT_TRUE(failedWith(checkLimits(limits), ErrorKind::Invalid, "110 and 110"));
}

TEST(CuffSizeTest, CoversArmRangeWithoutGaps)
{
    using clinical::CuffSize;
    EXPECT_EQ(clinical::recommendedCuffSize(15), std::nullopt);
    EXPECT_EQ(clinical::recommendedCuffSize(21), CuffSize::Child);
    EXPECT_EQ(clinical::recommendedCuffSize(26.4), CuffSize::SmallAdult);
    EXPECT_EQ(clinical::recommendedCuffSize(26.5), CuffSize::Adult);
    EXPECT_EQ(clinical::recommendedCuffSize(35), CuffSize::LargeAdult);
    EXPECT_EQ(clinical::recommendedCuffSize(52), CuffSize::ExtraLarge);
    EXPECT_EQ(clinical::recommendedCuffSize(53), std::nullopt);
}

TEST(CategoriesTest, ClassifiesHypotensionInEveryScheme)
{
    for (const Guideline scheme : enumValues<Guideline>()) {
        const auto classifyOffice = [scheme](MmHg systolic, MmHg diastolic) {
            return classify({systolic, diastolic, {}, {}}, scheme, MeasurementSetting::Office);
        };
        for (const auto& low : {classifyOffice(70, 40), classifyOffice(89, 72), classifyOffice(105, 59)}) {
            EXPECT_EQ(low.category, Category::Low);
            EXPECT_NE(low.severity, clinical::Severity::Fine);
            EXPECT_FALSE(low.isHypertensive());
        }
        EXPECT_EQ(classifyOffice(90, 60).severity, clinical::Severity::Fine);
        EXPECT_TRUE(classifyOffice(160, 55).isHypertensive());
    }
}

} // namespace
} // namespace sphygma::test
