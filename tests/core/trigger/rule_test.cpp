#include "core/formats/read_recording.h"
#include "core/signal/statistics.h"
#include "core/trigger/oximetry.h"
#include "core/trigger/replay.h"
#include "core/trigger/trigger_monitor.h"
#include "tests/support/matchers.h"
#include "tests/support/real_recordings.h"
#include "tests/support/records_helpers.h"

namespace sphygma::trigger {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

/// Returns an SpO2 recording at 1 Hz: 100 s with a mean of 95 and an SD of 1, followed by `later`.
Recording baselineFollowedBy(const std::vector<float>& later)
{
    std::vector<float> samples(100);
    for (std::size_t i = 0; i < samples.size(); ++i)
        samples[i] = i % 2 == 0 ? 94 : 96;
    samples.insert(samples.end(), later.begin(), later.end());
    return {FileFormat::None, Origin::Recorded, {{"SpO2", "%", 1, samples}}, {}, {}};
}

NightPlan makeTriggerPlan(std::set<TriggerLevel> levels, Seconds rest = 0)
{
    NightPlan plan;
    plan.rule = {std::move(levels), 100, LearningMode::Once, rest, {}, {}};
    return plan;
}

NightLog replayNight(const Recording& recording, const NightPlan& plan)
{
    return test::orThrow(replay(std::make_shared<const Recording>(recording), plan)).log;
}

Series triggerTimes(const NightLog& log)
{
    return toSeries(log.triggers, [](const Trigger& trigger) { return trigger.t; });
}

TEST(TriggerRuleTest, TriggersEachLevelOnValidSamplesOnly)
{
    const NightLog log = replayNight(baselineFollowedBy({93.01F, 92.5, 96.99F, 97.5, 95.125, 95.25, 0, 127, NAN}),
                                     makeTriggerPlan({TriggerLevel::Min, TriggerLevel::Average, TriggerLevel::Max}));

    EXPECT_NEAR(log.baseline.mean, 95, 1e-12);
    EXPECT_NEAR(log.baseline.sd(), 1, 1e-12);
    EXPECT_THAT(log.triggers, ElementsAre(Trigger{101, TriggerLevel::Min, 92.5}, Trigger{103, TriggerLevel::Max, 97.5},
                                          Trigger{104, TriggerLevel::Average, 95.125}));
}

TEST(TriggerRuleTest, EnforcesTriggerLimits)
{
    const Recording night = baselineFollowedBy({90, 90, 90, 90, 90, 90, 90, 99, 99, 99, 99, 99, 99});
    NightPlan plan = makeTriggerPlan({TriggerLevel::Min, TriggerLevel::Max}, 3);

    EXPECT_THAT(triggerTimes(replayNight(night, plan)), ElementsAre(100, 103, 106, 109, 112));
    plan.rule.quota = 2;
    EXPECT_THAT(triggerTimes(replayNight(night, plan)), ElementsAre(100, 103, 107, 110));
    plan.rule.cap = 3;
    EXPECT_THAT(triggerTimes(replayNight(night, plan)), ElementsAre(100, 103, 107));
}

TEST(TriggerRuleTest, AdaptsContinuouslyLearntBaseline)
{
    const Recording night = baselineFollowedBy(std::vector<float>(100, 90));
    NightPlan plan = makeTriggerPlan({TriggerLevel::Min}, 90);

    EXPECT_THAT(triggerTimes(replayNight(night, plan)), ElementsAre(100, 190));
    plan.rule.learning = LearningMode::Always;
    EXPECT_THAT(triggerTimes(replayNight(night, plan)), ElementsAre(100));
    EXPECT_NEAR(replayNight(night, plan).baseline.mean, 92.5, 1e-9);
}

TEST(TriggerRuleTest, NeverTriggersOnUnusableBaseline)
{
    for (const auto& [filler, reason] : {std::pair(94.0F, "stayed constant"), {0.0F, "too little"}}) {
        Recording night = baselineFollowedBy({80, 94, 100});
        std::fill_n(night.channels[0].samples.begin() + 1, 99, filler);

        const NightLog log =
            replayNight(night, makeTriggerPlan({TriggerLevel::Min, TriggerLevel::Average, TriggerLevel::Max}));

        EXPECT_TRUE(log.triggers.empty());
        EXPECT_THAT(log.baseline.unusableReason().value().english(), HasSubstr(reason));
    }
}

TEST(TriggerRuleTest, WaitsForRecoveryAfterCuffInflation)
{
    Recording night = baselineFollowedBy(std::vector<float>(100, 85));
    night.channels.push_back({"cuff", "mmHg", 1, std::vector<float>(200)});
    std::fill_n(night.channels[1].samples.begin() + 100, 40, 150);

    EXPECT_THAT(triggerTimes(replayNight(night, makeTriggerPlan({TriggerLevel::Min}, 600))),
                ElementsAre(140 + occlusionRecoveryTime));
}

TEST(TriggerRuleTest, CountsDesaturationsOverValidTime)
{
    std::vector<float> trace(2000, 96);
    std::fill_n(trace.begin() + 300, 10, 93);
    std::fill_n(trace.begin() + 600, 9, 88);
    std::fill_n(trace.begin() + 900, 30, 89);
    std::fill_n(trace.begin() + 1200, 60, 94);
    std::fill_n(trace.begin() + 1500, 200, NAN);

    const OximetrySummary found = analyseOximetry(trace).value();

    EXPECT_EQ(found.odi3(), 4);
    EXPECT_EQ(found.odi4(), 2);
    EXPECT_EQ(found.below90, 39);
    EXPECT_EQ(found.lowestPercent, 88);
    EXPECT_EQ(found.grade(), DesaturationSeverity::Normal);
    EXPECT_FALSE(analyseOximetry(std::span(trace).first(599)));
}

using RealNightsTest = test::RealRecordingsTest;

TEST_F(RealNightsTest, MatchesReferenceTriggerTimes)
{
    for (const char* name : {"night1.hea", "night3.hea", "night5.hea"}) {
        const Recording night = test::orThrow(formats::readRecording(data / "nights" / name));
        const Channel& spo2 = night.channels.at(0);
        const auto valid = [](float value) { return value > 0.5F && value < 126; };
        const std::size_t learnt = nearestIndex(3600 * spo2.rate);
        Series first;
        std::ranges::copy_if(std::span(spo2.samples).first(learnt), std::back_inserter(first), valid);
        const double sd = standardDeviation(first) * std::sqrt(1 - 1 / toDouble(first.size()));
        Series expected;
        for (std::size_t i = learnt; i < spo2.samples.size() && expected.size() < 20; ++i)
            if (const Seconds t = toDouble(i) / spo2.rate; valid(spo2.samples[i]) &&
                                                           spo2.samples[i] < mean(first) - 2 * sd &&
                                                           (expected.empty() || t >= expected.back() + 300))
                expected.push_back(t);
        NightPlan plan;
        plan.rule = {{TriggerLevel::Min}, 3600, LearningMode::Once, 300, {}, 20};

        const NightLog log = replayNight(night, plan);

        EXPECT_NEAR(log.baseline.mean, mean(first), 1e-6) << name;
        EXPECT_NEAR(log.baseline.sd(), sd, 1e-6) << name;
        EXPECT_FALSE(expected.empty()) << name;
        EXPECT_EQ(triggerTimes(log), expected) << name;
    }
}

} // namespace
} // namespace sphygma::trigger
