#include "core/clinical/recorder_schedule.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <cmath>
#include <functional>

namespace sphygma::clinical {
namespace {

RecorderAttempt attemptAtHour(double hour)
{
    return {3600 * hour, 3600 * std::fmod(hour, 24)};
}

/// Returns the attempts of 24 hours from 09:00, with the night-time interval from 23:00 to 07:00. Times after midnight
/// have an `hour` of 24 or more.
std::vector<RecorderAttempt> recorderDay(int dayMinutes, int nightMinutes,
                                         const std::function<bool(double hour)>& isMissed = {})
{
    std::vector<RecorderAttempt> attempts;
    for (int minute = 9 * 60; minute < 33 * 60;
         minute += minute >= 23 * 60 && minute < 31 * 60 ? nightMinutes : dayMinutes)
        if (!isMissed || !isMissed(minute / 60.0)) attempts.push_back(attemptAtHour(minute / 60.0));
    return attempts;
}

TEST(RecorderScheduleTest, MissesNoSlotInCompleteDay)
{
    for (const auto& [day, night] : {std::pair(15, 30), {20, 30}, {20, 60}, {30, 30}, {30, 60}, {60, 60}})
        EXPECT_EQ(countMissedSlots(recorderDay(day, night)), 0) << day << " and " << night;
}

TEST(RecorderScheduleTest, CountsSlotsInGap)
{
    EXPECT_EQ(countMissedSlots(recorderDay(20, 30, [](double hour) { return hour >= 12 && hour < 20; })), 24);
    EXPECT_EQ(countMissedSlots(recorderDay(20, 60, [](double hour) { return hour >= 26 && hour < 29; })), 3);
    EXPECT_EQ(countMissedSlots(recorderDay(30, 30, [](double hour) { return hour >= 27; })), 12) << "it stopped early";
    EXPECT_EQ(countMissedSlots(recorderDay(20, 20, [](double hour) { return std::lround(3 * hour) % 3 == 1; })), 24);
}

TEST(RecorderScheduleTest, InfersScheduleWithManyMissedSlots)
{
    int slot = 0;
    const auto attempts = recorderDay(20, 30, [&slot](double) { return slot++ % 5 % 2 == 1; });

    EXPECT_NEAR(countMissedSlots(attempts), slot - static_cast<int>(attempts.size()), 2);
}

TEST(RecorderScheduleTest, IgnoresRetriesOrExtraReadings)
{
    std::vector<RecorderAttempt> attempts = recorderDay(30, 60);
    for (const double hour : {10.05, 12.05, 13.25, 17.75, 26.05})
        attempts.push_back(attemptAtHour(hour));
    std::ranges::sort(attempts, {}, &RecorderAttempt::t);

    EXPECT_EQ(countMissedSlots(attempts), 0);
}

TEST(RecorderScheduleTest, DistinguishesRecorderFromHomeDiary)
{
    const auto diary = [](std::initializer_list<double> hours) {
        std::vector<RecorderAttempt> attempts;
        for (const double day : {0, 24, 48})
            for (const double hour : hours)
                attempts.push_back(attemptAtHour(day + hour));
        return attempts;
    };

    EXPECT_TRUE(matchesRecorderSchedule(recorderDay(60, 60, [](double hour) { return std::lround(hour) % 3 == 2; })));
    EXPECT_TRUE(matchesRecorderSchedule(recorderDay(60, 120)));
    EXPECT_FALSE(matchesRecorderSchedule(diary({7, 7.1, 7.2, 7.3, 19, 19.1, 19.2, 19.3})));
    EXPECT_FALSE(matchesRecorderSchedule(diary({7, 7.02, 7.04, 19, 19.02, 19.04})));
    EXPECT_FALSE(matchesRecorderSchedule(diary({7, 9.5, 12, 14.5, 17, 19.5, 22})));
}

TEST(RecorderScheduleTest, FindsNightAtAnyHour)
{
    for (const int bedtime : {10, 21, 26}) {
        std::vector<RecorderAttempt> attempts;
        for (int minute = 9 * 60; minute < 33 * 60;
             minute += minute >= bedtime * 60 && minute < (bedtime + 7) * 60 ? 60 : 15)
            attempts.push_back(attemptAtHour(minute / 60.0));

        EXPECT_EQ(countMissedSlots(attempts), 0) << bedtime;
    }
}

} // namespace
} // namespace sphygma::clinical
