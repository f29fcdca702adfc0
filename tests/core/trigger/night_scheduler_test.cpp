#include "core/signal/series.h"
#include "core/trigger/night_scheduler.h"
#include "tests/support/records_helpers.h"

#include <gmock/gmock.h>

namespace sphygma::trigger {
namespace {

using testing::ElementsAre;

bool during(Seconds time, TimeSpan span)
{
    return time >= span.from && time < span.to;
}

/// Simulates a night of two hours with a stored baseline of 95 ± 1. Each reading takes 40 s.
class NightSchedulerTest : public testing::Test {
protected:
    NightSchedulerTest()
    {
        plan.length = 7200;
        plan.rule.learn = 0;
        plan.rule.learning = LearningMode::UntilUsable;
        log.baseline = {1000, 95, 1000, 1000};
    }

    /// Runs the scheduler over `span` and returns the start times of the readings.
    Series run(TimeSpan span)
    {
        NightScheduler scheduler(plan, log, span.from);
        Series startTimes;
        for (int second = static_cast<int>(span.from); second <= span.to; ++second) {
            const Seconds now = second;
            const CuffSnapshot scene{now, !during(now, unplugged), scheduler.activeRequest().has_value()};
            const double spo2 = during(now, low) ? 88 : 95;
            const std::array values{SignalValue{now, during(now, fingerOff) ? missing : spo2, 1}};
            if (scheduler.step(scene, scene.cuffConnected ? values : std::span<const SignalValue>()))
                startTimes.push_back(now);
            else if (scheduler.activeRequest() && now >= startTimes.back() + 40)
                scheduler.finish(during(now, failing) ? failure : AttemptResult::Succeeded);
        }
        log.append(test::orThrow(parseLog(toJson(scheduler.takeLogIncrement()))));
        return startTimes;
    }

    NightPlan plan;
    NightLog log;
    TimeSpan low;
    TimeSpan unplugged;
    TimeSpan fingerOff;
    TimeSpan failing;
    AttemptResult failure = AttemptResult::Failed;
};

TEST_F(NightSchedulerTest, InterleavesTimedWithTriggeredReadings)
{
    low = {1190, 2000};

    EXPECT_THAT(run({0, 7200}), ElementsAre(0, 1190, 1790, 1890, 3600, 5400));
    EXPECT_EQ(log.triggers.size(), 2);
    EXPECT_EQ(log.trace.size(), 7200);
    EXPECT_TRUE(log.gaps.empty());
}

TEST_F(NightSchedulerTest, RetriesFailedButNotStoppedReading)
{
    failing = {1800, 3000};
    const NightLog fresh = log;

    EXPECT_THAT(run({0, 4000}), ElementsAre(0, 1800, 1900, 3600));
    log = fresh;
    failure = AttemptResult::Stopped;
    EXPECT_THAT(run({0, 4000}), ElementsAre(0, 1800, 3600));
}

TEST_F(NightSchedulerTest, SuspendsTriggersAfterRepeatedFailures)
{
    low = {0, 7200};
    failing = {0, 3000};

    EXPECT_THAT(run({0, 4000}), ElementsAre(0, 100, 200, 300, 1800, 1900, 3600, 3700));
}

TEST_F(NightSchedulerTest, SkipsReadingsMissedInGap)
{
    unplugged = {1000, 4600};
    fingerOff = {6000, 6500};

    EXPECT_THAT(run({0, 7200}), ElementsAre(0, 5400));
    EXPECT_THAT(log.gaps,
                ElementsAre(MonitoringGap{999, 4599, GapCause::Device}, MonitoringGap{5999, 6500, GapCause::Signal}));
}

TEST_F(NightSchedulerTest, ResumesAfterCrash)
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
