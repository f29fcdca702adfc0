#include "core/clinical/alert_limits.h"
#include "core/clinical/categories.h"
#include "core/clinical/cuff_sizes.h"
#include "tests/support/matchers.h"

#include <cmath>

namespace sphygma::test {
namespace {

using clinical::Category;
using clinical::Isolated;
using clinical::Scheme;
using clinical::Setting;

TEST(Categories, AreThoseOfTheWorkedCases)
{
    using enum Category;
    struct Case {
        clinical::Vitals mean;
        Category esc;
        Category esh;
        Isolated isolated;
        Category acc;
    };
    const std::vector<Case> cases{{{119, 69}, NonElevated, Optimal, Isolated::No, Normal},
                                  {{119, 70}, Elevated, Optimal, Isolated::No, Normal},
                                  {{120, 79}, Elevated, Normal, Isolated::No, Elevated},
                                  {{118, 80}, Elevated, Normal, Isolated::No, Stage1},
                                  {{139, 89}, Elevated, HighNormal, Isolated::No, Stage1},
                                  {{140, 70}, Hypertension, Grade1, Isolated::Systolic, Stage2},
                                  {{128, 100}, Hypertension, Grade2, Isolated::Diastolic, Stage2},
                                  {{180, 95}, Hypertension, Grade3, Isolated::No, Stage2}};
    for (const Case& known : cases) {
        SCOPED_TRACE(testing::Message() << known.mean.systolic << '/' << known.mean.diastolic);
        EXPECT_EQ(classify(known.mean, Scheme::Esc2024, Setting::Office).category, known.esc);
        EXPECT_EQ(classify(known.mean, Scheme::Esh2023, Setting::Office).category, known.esh);
        EXPECT_EQ(classify(known.mean, Scheme::Esh2023, Setting::Office).isolated, known.isolated);
        EXPECT_EQ(classify(known.mean, Scheme::AccAha, Setting::Office).category, known.acc);
        EXPECT_EQ(classify(known.mean, Scheme::AccAha, Setting::Office).isolated, Isolated::No);
    }
}

TEST(Categories, FollowTheNumberThatIsShown)
{
    EXPECT_EQ(classify({139.5, 80}, Scheme::Esc2024, Setting::Office).category, Category::Hypertension);
    EXPECT_EQ(classify({139.49, 89.49}, Scheme::Esc2024, Setting::Office).category, Category::Elevated);
}

TEST(Categories, HaveLowerLimitsAtHome)
{
    EXPECT_EQ(classify({135, 70}, Scheme::Esc2024, Setting::Home).category, Category::Hypertension);
    EXPECT_EQ(classify({134, 84}, Scheme::Esh2023, Setting::Home).category, Category::BelowLimit);
    EXPECT_EQ(classify({120, 85}, Scheme::Esh2023, Setting::Home).category, Category::Hypertension);
    EXPECT_EQ(classify({120, 85}, Scheme::AccAha, Setting::Home).category, Category::Stage2);
}

TEST(Vitals, ThatNobodyHasAreRefusedWithTheReason)
{
    const auto refused = [](const clinical::Vitals& vitals, std::string_view words) {
        return failedWith(checkPossible(vitals), ErrorKind::Invalid, words);
    };
    EXPECT_TRUE(refused({80, 120}, "systolic pressure comes first"));
    EXPECT_TRUE(refused({120, 120}, "above the diastolic"));
    EXPECT_TRUE(refused({1200, 80}, "systolic pressure of 1200"));
    EXPECT_TRUE(refused({120, 8}, "diastolic pressure of 8"));
    EXPECT_TRUE(refused({120, 80, 130}, "mean pressure of 130"));
    EXPECT_TRUE(refused({120, 80, {}, 700}, "pulse of 700"));
    EXPECT_TRUE(refused({std::nan(""), 80}, "systolic"));
    EXPECT_TRUE(succeeded(clinical::checkPossible({260, 150, {}, 180})));
    EXPECT_TRUE(succeeded(clinical::checkPossible({60, 30, {}, 28})));
}

TEST(Vitals, AreReadAsTheyAreTyped)
{
    EXPECT_EQ(clinical::parsePressure(" 120 / 80 ").value(), (clinical::Vitals{120, 80}));
    for (const char* text : {"", "120", "120/", "/80", "12O/80", "120/80/60", "12.5/8", "1e2/80"})
        EXPECT_TRUE(failedWith(clinical::parsePressure(text), ErrorKind::Invalid, "like 120/80")) << text;
}

TEST(AlertLimits, AreBreachedAtTheLimit)
{
    using clinical::Breach;
    using clinical::Limit;
    clinical::AlertLimits limits;
    EXPECT_THAT(breachesOf({179.4, 109, {}, 130}, limits), testing::IsEmpty());
    EXPECT_THAT(breachesOf({179.5, 80, {}, 40}, limits),
                testing::ElementsAre(Breach{Limit::SystolicHigh, 180, 180}, Breach{Limit::PulseLow, 40, 40}));
    limits[Limit::DiastolicLow] = 110;
    EXPECT_TRUE(failedWith(checkLimits(limits), ErrorKind::Invalid, "110 and 110"));
}

TEST(CuffSizes, LeaveNoGapBetweenThem)
{
    using clinical::CuffSize;
    EXPECT_EQ(clinical::cuffFor(21), std::nullopt);
    EXPECT_EQ(clinical::cuffFor(26.4), CuffSize::SmallAdult);
    EXPECT_EQ(clinical::cuffFor(26.5), CuffSize::Adult);
    EXPECT_EQ(clinical::cuffFor(35), CuffSize::LargeAdult);
    EXPECT_EQ(clinical::cuffFor(52), CuffSize::ExtraLarge);
    EXPECT_EQ(clinical::cuffFor(53), std::nullopt);
}

TEST(Categories, BelowNinetyOverSixtyAreLowInEveryScheme)
{
    for (const Scheme scheme : allOf<Scheme>()) {
        const auto classOf = [scheme](MmHg systolic, MmHg diastolic) {
            return classify({systolic, diastolic, {}, {}}, scheme, Setting::Office);
        };
        for (const auto& low : {classOf(70, 40), classOf(89, 72), classOf(105, 59)}) {
            EXPECT_EQ(low.category, Category::Low);
            EXPECT_NE(low.severity, clinical::Severity::Fine);
            EXPECT_FALSE(low.isHypertensive());
        }
        EXPECT_EQ(classOf(90, 60).severity, clinical::Severity::Fine);
        EXPECT_TRUE(classOf(160, 55).isHypertensive());
    }
}

} // namespace
} // namespace sphygma::test
