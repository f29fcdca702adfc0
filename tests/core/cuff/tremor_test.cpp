#include "tests/support/matchers.h"
#include "tests/support/real_recordings.h"
#include "tests/support/scenes.h"
#include "tests/support/tremor_trial.h"

namespace sphygma::test {
namespace {

TEST(CuffTremorTest, FiltersTremorAwayFromPulseHarmonics)
{
    const cuff::CuffAnalysis clean = analyseCuffSignal(makeDefaultScene(simulator::SimulatedCuffType::Air));
    for (const Hertz frequency : {1.75, 3.0, 5.2}) {
        const cuff::CuffAnalysis shaken = analyseWithTremor(clean, {frequency, 0.4});

        EXPECT_NEAR(shaken.train->removedTremor.value(), frequency, 0.1);
        EXPECT_THAT(joinWarningTexts(shaken.warnings), testing::HasSubstr("filtered out"));
        for (const Pressure pressure : allPressures)
            EXPECT_NEAR(shaken.reading.value().pressures[pressure], clean.reading->pressures[pressure], 4) << frequency;
    }
    EXPECT_FALSE(clean.train->removedTremor);
}

TEST(CuffTremorTest, FlagsTremorAtTwicePulseRate)
{
    const cuff::CuffAnalysis shaken = analyseWithTremor(
        analyseCuffSignal(makeDefaultScene(simulator::SimulatedCuffType::Air)), {2 * 70.0 / 60, 0.15});

    EXPECT_THAT(joinWarningTexts(shaken.reading.value().doubts), testing::HasSubstr("tremor"));
}

using RealTremorTest = RealRecordingsTest;

TEST_F(RealTremorTest, ShiftsAtMostOnePercentOfGoodReadings)
{
    const TremorTrial trial = runTremorTrial(data, 30);

    EXPECT_GE(trial.cleanGood, 93);
    EXPECT_EQ(trial.cleanFiltered, 0);
    EXPECT_GT(trial.good, trial.trials / 2);
    EXPECT_LE(100 * trial.shifted, trial.good);
}

} // namespace
} // namespace sphygma::test
