#include "core/clinical/ambulatory.h"
#include "tests/support/matchers.h"

namespace sphygma::clinical {
namespace {

constexpr DailySpan elevenToSeven{23 * 3600, 7 * 3600};

/// Times after midnight have an `hour` of 24 or more.
TimedVitals atHour(double hour, MmHg systolic, MmHg diastolic = 80)
{
    return {3600 * hour, 3600 * std::fmod(hour, 24), {systolic, diastolic, {}, {}}, false};
}

AmbulatoryStatistics analyseWithSleepDiary(const std::vector<TimedVitals>& readings, int planned = 0)
{
    return computeAmbulatoryStatistics(readings, planned, elevenToSeven, Guideline::Esc2024);
}

/// Returns readings of 140/90 every half hour from 08:00, followed by 119/70 every hour from 23:00.
std::vector<TimedVitals> makeAbpmReadings(int dayCount, int nightCount)
{
    std::vector<TimedVitals> readings;
    readings.reserve(48);
    for (int i = 0; i < dayCount; ++i)
        readings.push_back(atHour(8 + 0.5 * i, 140, 90));
    for (int i = 0; i < nightCount; ++i)
        readings.push_back(atHour(23 + i, 119, 70));
    return readings;
}

TEST(AmbulatoryTest, DistinguishesArvFromSd)
{
    const PressureStatistics zigzag =
        analyseWithSleepDiary({atHour(9, 120), atHour(10, 130), atHour(11, 120), atHour(12, 130)}).day.value().systolic;
    const PressureStatistics step =
        analyseWithSleepDiary({atHour(9, 120), atHour(10, 120), atHour(11, 130), atHour(12, 130)}).day.value().systolic;

    for (const PressureStatistics& spread : {zigzag, step}) {
        EXPECT_NEAR(spread.sd.value(), 5.77, 0.005);
        EXPECT_NEAR(spread.cvPercent().value(), 4.62, 0.005);
    }
    EXPECT_NEAR(zigzag.arv.value(), 10, 0.005);
    EXPECT_NEAR(step.arv.value(), 3.33, 0.005);
}

TEST(AmbulatoryTest, RequiresMinimumReadingCounts)
{
    EXPECT_TRUE(analyseWithSleepDiary(makeAbpmReadings(20, 7), 38).isValid());
    EXPECT_EQ(test::joinWarningTexts(analyseWithSleepDiary(makeAbpmReadings(20, 6)).shortfalls),
              "Too few night-time readings: 6 (at least 7 are required).\n");
    EXPECT_EQ(test::joinWarningTexts(analyseWithSleepDiary(makeAbpmReadings(19, 7)).shortfalls),
              "Too few daytime readings: 19 (at least 20 are required).\n");
    EXPECT_THAT(test::joinWarningTexts(analyseWithSleepDiary(makeAbpmReadings(20, 7), 39).shortfalls),
                testing::HasSubstr("27 of 39"));
    EXPECT_FALSE(analyseWithSleepDiary({}).all);
}

TEST(AmbulatoryTest, ComputesSummaryIndices)
{
    const AmbulatoryStatistics found = analyseWithSleepDiary(makeAbpmReadings(30, 8));

    EXPECT_NEAR(found.dipPercent.value(), 15, 1e-9);
    EXPECT_EQ(found.day.value().systolic.load, 1);
    EXPECT_EQ(found.night.value().systolic.load, 0);
    EXPECT_EQ(found.night.value().diastolic.load, 1);
    EXPECT_NEAR(found.stiffnessIndex.value(), 1 - 20.0 / 21, 1e-9);
    EXPECT_NEAR(found.all.value().systolic.mean, (15 * 140 + 7.75 * 119) / 22.75, 1e-9);
}

TEST(AmbulatoryTest, ClassifiesNocturnalDipping)
{
    for (const auto& [dip, expected] : {std::pair(-0.1, Dipping::Riser),
                                        {0, Dipping::NonDipper},
                                        {9.9, Dipping::NonDipper},
                                        {10, Dipping::Dipper},
                                        {20, Dipping::ExtremeDipper}})
        EXPECT_EQ(classifyDipping(dip), expected) << dip;
}

TEST(AmbulatoryTest, ComputesMorningSurgeWithWeightedSd)
{
    const AmbulatoryStatistics found =
        analyseWithSleepDiary({atHour(21, 130), atHour(24, 120), atHour(25, 110), atHour(26, 100), atHour(27, 105),
                               atHour(29, 115), atHour(30, 125), atHour(31, 140), atHour(32, 150), atHour(33, 140)});

    EXPECT_NEAR(found.troughSurge.value(), 145 - 105, 1e-9);
    EXPECT_NEAR(found.prewakingSurge.value(), 145 - 120, 1e-9);
    EXPECT_NEAR(found.weightedSd.value(), (16 * std::sqrt(200.0 / 3) + 8 * std::sqrt(437.5 / 5)) / 24, 1e-9);
    EXPECT_NEAR(found.day.value().systolic.arv.value(), 10, 1e-9) << "the difference across the night must not count";
}

TEST(AmbulatoryTest, ExcludesTriggeredReadingsFromMeans)
{
    std::vector readings{atHour(24, 110), atHour(24.5, 120), atHour(24.7, 165), atHour(25, 130), atHour(25.2, 95)};
    readings[2].triggered = readings[4].triggered = true;

    const AmbulatoryStatistics found = analyseWithSleepDiary(readings);

    EXPECT_EQ(found.night.value().count, 3);
    EXPECT_EQ(found.night.value().systolic.mean, 120);
    EXPECT_EQ(found.peak, 165);
    EXPECT_EQ(found.sleepSurge, 165 - 125);
    EXPECT_EQ(found.basal, 95);
}

TEST(AmbulatoryTest, SkipsTransitionHoursWithoutDiary)
{
    const AmbulatoryStatistics found = computeAmbulatoryStatistics(
        std::array{atHour(20, 140), atHour(22, 200), atHour(26, 112), atHour(31, 200)}, 0, {}, Guideline::Esc2024);

    EXPECT_NEAR(found.dipPercent.value(), 20, 1e-9);
    EXPECT_EQ(found.all.value().count, 4);
    EXPECT_FALSE(found.troughSurge);
}

} // namespace
} // namespace sphygma::clinical
