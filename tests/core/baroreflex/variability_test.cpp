#include "tests/core/baroreflex/beat_tables.h"

#include <gmock/gmock.h>

namespace sphygma::baroreflex {
namespace {

formats::BeatTable sinusoidalRrTable(Hertz frequency, Seconds duration)
{
    formats::BeatTable table;
    for (Seconds time = 0; time < duration;) {
        table.intervalsMs.push_back(1000 + 50 * std::sin(2 * std::numbers::pi * frequency * time));
        time += table.intervalsMs.back() / 1000;
    }
    return table;
}

TEST(VariabilityTest, PutsSinePowerInItsBand)
{
    const HeartRateVariability slow = assessBeatTable(sinusoidalRrTable(0.1, 300)).variability.value();
    const HeartRateVariability fast = assessBeatTable(sinusoidalRrTable(0.25, 300)).variability.value();

    EXPECT_NEAR(slow.low.value(), 1250, 25);
    EXPECT_LT(slow.high.value(), 5);
    EXPECT_NEAR(fast.high.value(), 1250, 60);
    EXPECT_LT(fast.low.value(), 5);
}

TEST(VariabilityTest, OmitsBandsThatNeedLongerRecording)
{
    const HeartRateVariability brief = assessBeatTable(sinusoidalRrTable(0.25, 90)).variability.value();

    EXPECT_TRUE(brief.high);
    EXPECT_FALSE(brief.low || brief.veryLow || brief.sdann);
    EXPECT_NEAR(assessBeatTable(sinusoidalRrTable(0.1, 1900)).variability->sdnnIndex.value(), 50 / std::numbers::sqrt2,
                0.5);
}

TEST(VariabilityTest, SkipsDifferencesAcrossGap)
{
    formats::BeatTable byTime;
    for (int i = 0; i < 200; ++i) {
        byTime.times.push_back(i < 100 ? 0.8 * i : 10 + i);
        byTime.intervalsMs.push_back(i < 100 ? 800 : 1000);
    }
    formats::BeatTable byInterval;
    byInterval.intervalsMs = byTime.intervalsMs;
    byInterval.intervalsMs.insert(byInterval.intervalsMs.begin() + 100, 30'000);

    for (const auto& table : {byTime, byInterval}) {
        const HeartRateVariability hrv = assessBeatTable(table).variability.value();
        EXPECT_EQ(hrv.rmssd, 0);
        EXPECT_NEAR(hrv.sdnn, 100, 0.5);
    }
}

TEST(VariabilityTest, MatchesWorkedSawtoothExample)
{
    formats::BeatTable table;
    for (int i = 0; i < 301; ++i)
        table.intervalsMs.push_back(970 + 30 * (i % 3));

    const HeartRateVariability hrv = assessBeatTable(table).variability.value();

    // The successive differences are 30, 30 and -60 ms.
    EXPECT_NEAR(hrv.rmssd, std::sqrt(1800), 1e-9);
    EXPECT_NEAR(hrv.pnn50Percent, 100.0 / 3, 1e-9);
    EXPECT_NEAR(hrv.sdnn, std::sqrt(600), 0.1);
    EXPECT_NEAR(hrv.sd1, 30, 0.1);
    EXPECT_NEAR(hrv.sd2, std::sqrt(300), 0.1);
}

} // namespace
} // namespace sphygma::baroreflex
