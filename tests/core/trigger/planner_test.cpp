#include "core/signal/series.h"
#include "core/trigger/night_scheduler.h"
#include "tests/support/clinic.h"

#include <gmock/gmock.h>

namespace sphygma::trigger {
namespace {

using testing::ElementsAre;

bool during(Seconds time, TimeSpan span)
{
    return time >= span.from && time < span.to;
}

/// Two hours with a stored baseline of 95 +- 1, in which a reading takes 40 s.
class NightPlanner : public testing::Test {
protected:
    NightPlanner()
    {
        plan.length = 7200;
        plan.rule.learn = 0;
        plan.rule.learning = LearningMode::UntilUsable;
        log.baseline = {1000, 95, 1000, 1000};
    }

    /// Gives the moments at which readings began.
    Series run(TimeSpan span)
    {
        NightScheduler planner(plan, log, span.from);
        Series begun;
        for (int second = static_cast<int>(span.from); second <= span.to; ++second) {
            const Seconds now = second;
            const CuffSnapshot scene{now, !during(now, unplugged), planner.activeRequest().has_value()};
            const double sound = during(now, low) ? 88 : 95;
            const std::array values{SignalValue{now, during(now, fingerOff) ? missing : sound, 1}};
            if (planner.step(scene, scene.cuffConnected ? values : std::span<const SignalValue>()))
                begun.push_back(now);
            else if (planner.activeRequest() && now >= begun.back() + 40)
                planner.finish(during(now, failing) ? failure : AttemptResult::Succeeded);
        }
        log.append(test::sure(parseLog(toJson(planner.takeLogIncrement()))));
        return begun;
    }

    NightPlan plan;
    NightLog log;
    TimeSpan low;
    TimeSpan unplugged;
    TimeSpan fingerOff;
    TimeSpan failing;
    AttemptResult failure = AttemptResult::Failed;
};

TEST_F(NightPlanner, TimedReadingsComeBetweenTriggeredOnesAndTheArmRestsAfterEach)
{
    low = {1190, 2000};

    EXPECT_THAT(run({0, 7200}), ElementsAre(0, 1190, 1790, 1890, 3600, 5400));
    EXPECT_EQ(log.triggers.size(), 2);
    EXPECT_EQ(log.trace.size(), 7200);
    EXPECT_TRUE(log.gaps.empty());
}

TEST_F(NightPlanner, AFailureIsRepeatedOnceAndAStoppedReadingIsNot)
{
    failing = {1800, 3000};
    const NightLog fresh = log;

    EXPECT_THAT(run({0, 4000}), ElementsAre(0, 1800, 1900, 3600));
    log = fresh;
    failure = AttemptResult::Stopped;
    EXPECT_THAT(run({0, 4000}), ElementsAre(0, 1800, 3600));
}

TEST_F(NightPlanner, ACuffThatKeepsFailingIsNotTriggeredUntilATimedReadingWorks)
{
    low = {0, 7200};
    failing = {0, 3000};

    EXPECT_THAT(run({0, 4000}), ElementsAre(0, 100, 200, 300, 1800, 1900, 3600, 3700));
}

TEST_F(NightPlanner, WhatIsMissedInAGapIsNotMadeUpFor)
{
    unplugged = {1000, 4600};
    fingerOff = {6000, 6500};

    EXPECT_THAT(run({0, 7200}), ElementsAre(0, 5400));
    EXPECT_THAT(log.gaps,
                ElementsAre(MonitoringGap{999, 4599, GapCause::Device}, MonitoringGap{5999, 6500, GapCause::Signal}));
}

TEST_F(NightPlanner, GoesOnAfterACrashWithItsRestAndItsCountsAndDoublesNothing)
{
    low = {1500, 7200};
    plan.rule.cap = 2;

    EXPECT_THAT(run({0, 1850}), ElementsAre(0, 1500, 1800));
    EXPECT_THAT(run({1900, 7200}), ElementsAre(2100, 3600, 5400));
    EXPECT_THAT(log.gaps, ElementsAre(MonitoringGap{1850, 1900, GapCause::Program}));
    EXPECT_EQ(log.trace.size(), 7200);
    EXPECT_TRUE(std::isnan(log.trace.at(1870)));
}

} // namespace
} // namespace sphygma::trigger
