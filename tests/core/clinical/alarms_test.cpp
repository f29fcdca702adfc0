#include "core/clinical/alarms.h"
#include "device/alarm/alarm_tone.h"

#include <gtest/gtest.h>

#include <algorithm>

namespace sphygma::clinical {
namespace {

class AlarmBoardTest : public testing::Test {
protected:
    /// Advances the clock and returns a log of the alarm events and tone bursts. A burst is written as one to three
    /// asterisks, for low to high priority.
    std::string advance(int seconds, const std::vector<AlarmCondition>& conditions = {})
    {
        std::string log;
        for (; seconds > 0; --seconds) {
            for (const AlarmEvent& event : board.update(conditions, ++now))
                log.append(toString(event.condition.kind)).append(" ").append(toString(event.change)).append(";");
            if (const auto burst = board.takeBurst(now))
                log += std::string(static_cast<std::size_t>(*burst) + 1, '*') + ';';
        }
        return log;
    }

    AlarmManager board;
    Seconds now = 0;
    const AlarmCondition high{AlarmKind::SystolicHigh, 190, 180};
    const AlarmCondition slow{AlarmKind::PulseLow, 30, 40};
    const AlarmCondition leadOff{AlarmKind::EcgLost};
};

TEST_F(AlarmBoardTest, LatchesOnlySustainedBreach)
{
    EXPECT_EQ(advance(9, {high}) + advance(5), "");
    EXPECT_EQ(advance(11, {high}), "systolic-high raised;**;");
    EXPECT_EQ(advance(2) + advance(1, {high}), "");
    EXPECT_EQ(advance(30), "systolic-high ended;**;**;");
    EXPECT_FALSE(board.alarms().at(0).present);

    EXPECT_EQ(board.acknowledge().size(), 1);

    EXPECT_TRUE(board.alarms().empty());
    EXPECT_EQ(advance(60), "");
}

TEST_F(AlarmBoardTest, ListsAlarmOnlyWhileConditionLasts)
{
    EXPECT_EQ(advance(1, {leadOff}), "ecg-lost raised;*;");
    EXPECT_EQ(advance(60), "ecg-lost ended;");
    advance(5, {slow});
    board.acknowledge();

    EXPECT_EQ(advance(60, {slow}), "");
    EXPECT_EQ(board.alarms().size(), 1);
    EXPECT_EQ(advance(1, {slow, leadOff}), "ecg-lost raised;*;");
}

TEST_F(AlarmBoardTest, EndsAudioPauseOnTimeoutOrNewAlarm)
{
    advance(11, {high});
    board.pauseSound(now);
    EXPECT_EQ(advance(119, {high}), "");
    EXPECT_EQ(advance(1, {high}), "**;");
    board.pauseSound(now);

    EXPECT_EQ(advance(13, {high, slow}), "pulse-low raised;***;***;");
    EXPECT_EQ(board.clear().size(), 2);
}

TEST(AlarmBurstTest, EncodesPriorityInBurst)
{
    int loudest = 0;
    for (const auto& [priority, expected] :
         {std::pair(AlarmPriority::Low, 2), {AlarmPriority::Medium, 3}, {AlarmPriority::High, 10}}) {
        const auto samples = device::synthesizeAlarmBurst(priority);
        int pulses = 0;
        int silent = 1000;
        for (const int sample : samples) {
            if (sample != 0 && silent >= 1000) ++pulses;
            silent = sample == 0 ? silent + 1 : 0;
        }
        EXPECT_EQ(pulses, expected);
        EXPECT_GT(std::ranges::max(samples), std::exchange(loudest, std::ranges::max(samples)));
    }
}

} // namespace
} // namespace sphygma::clinical
