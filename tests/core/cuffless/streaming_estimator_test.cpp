#include "core/cuffless/breathing_pacer.h"
#include "core/cuffless/streaming_estimator.h"
#include "tests/support/matchers.h"
#include "tests/support/records_helpers.h"
#include "tests/support/tone_recording.h"

#include <numbers>
#include <random>

namespace sphygma::cuffless {
namespace {

using clinical::AlarmKind;
using testing::ElementsAre;

/// Plays a simulated recording to a StreamingEstimator, one window at a time.
class StreamingEstimatorTest : public testing::Test {
protected:
    void playUntil(Seconds end, Seconds step = 10)
    {
        while (now < end) {
            now += step;
            const Seconds start = std::max(0.0, now - analysisWindowLength);
            Recording recent;
            for (const Channel& channel : recording.channels) {
                const auto part =
                    std::span(channel.samples)
                        .subspan(nearestIndex(start * channel.rate), nearestIndex((now - start) * channel.rate));
                recent.channels.push_back({channel.name, channel.unit, channel.rate, {part.begin(), part.end()}});
            }
            estimator.addWindow(test::orThrow(analyseWindow(std::move(recent), start, {})));
        }
    }

    void flatten(std::size_t channel, Seconds from, Seconds to)
    {
        std::ranges::fill(std::span(recording.channels[channel].samples)
                              .subspan(nearestIndex(250 * from), nearestIndex(250 * (to - from))),
                          0.0F);
    }

    std::vector<AlarmKind> activeAlarms(const MonitoringLimits& limits = {}) const
    {
        std::vector<AlarmKind> kinds;
        for (const clinical::AlarmCondition& condition : estimator.alarmConditions(limits))
            kinds.push_back(condition.kind);
        return kinds;
    }

    Recording recording = simulator::record(simulator::ToneScene{.stateAt = [](Seconds time) {
        return simulator::CirculationState{0.16 - 0.04 * std::clamp((time - 120) / 60, 0.0, 1.0)};
    }});
    StreamingEstimator estimator{computePrior({}, {})};
    Seconds now = 0;
};

TEST_F(StreamingEstimatorTest, BasesAlarmsOnCalibratedEstimate)
{
    MonitoringLimits tight;
    tight.vitals[clinical::VitalLimit::SystolicHigh] = 115;
    playUntil(60);
    EXPECT_NEAR(estimator.latestWindow()->heartRate.value(), 60, 1);
    EXPECT_TRUE(estimator.needsCalibration());
    EXPECT_THAT(activeAlarms(tight), testing::IsEmpty());

    test::orThrow(estimator.calibrate(20, 60, 120, 80));
    EXPECT_NEAR(estimator.currentBeat()->estimate.systolic, 120, 1.5);
    EXPECT_FALSE(estimator.needsCalibration());
    EXPECT_THAT(activeAlarms(tight), ElementsAre(AlarmKind::SystolicHigh));

    playUntil(250);
    EXPECT_NEAR(estimator.currentBeat()->estimate.systolic, simulator::CirculationState{0.12}.systolic(), 8);
    EXPECT_TRUE(estimator.needsCalibration());
    EXPECT_EQ(estimator.trend().size(), 25);
}

TEST_F(StreamingEstimatorTest, RequestsCalibrationAfterPostureChange)
{
    estimator.setPosture(clinical::Posture::Supine);
    playUntil(60);
    test::orThrow(estimator.calibrate(20, 60, 120, 80));

    estimator.setPosture(clinical::Posture::Standing);
    playUntil(80);

    EXPECT_TRUE(estimator.needsCalibration());
}

TEST_F(StreamingEstimatorTest, ReportsEachLostSignal)
{
    flatten(1, 70, 110);
    flatten(0, 130, 150);
    flatten(0, 170, 190);
    flatten(1, 170, 190);
    playUntil(60);
    test::orThrow(estimator.calibrate(20, 60, 120, 80));

    playUntil(100);
    EXPECT_THAT(activeAlarms(), ElementsAre(AlarmKind::PulseLost));
    EXPECT_FALSE(estimator.currentBeat());
    EXPECT_TRUE(estimator.latestWindow()->heartRate);
    EXPECT_TRUE(test::failedWith(estimator.calibrate(80, 100, 120, 80), ErrorKind::NoBeats, "arm without the cuff"));
    playUntil(140);
    EXPECT_THAT(activeAlarms(), ElementsAre(AlarmKind::EcgLost));
    EXPECT_FALSE(estimator.currentBeat());
    playUntil(176, 6);
    EXPECT_THAT(activeAlarms(), ElementsAre(AlarmKind::NoHeartbeat));
    EXPECT_FALSE(estimator.latestWindow()->heartRate);
    estimator.markSignalLost();
    EXPECT_THAT(activeAlarms(), ElementsAre(AlarmKind::DeviceLost));
    EXPECT_TRUE(test::failedWith(estimator.calibrate(20, 60, 120, 80), ErrorKind::NoBeats, "no signal"));
    playUntil(230);
    EXPECT_TRUE(estimator.currentBeat());
}

TEST_F(StreamingEstimatorTest, FindsNoHeartbeatInDriftOrFibrillation)
{
    std::seed_seq seed{7};
    std::mt19937 random(seed);
    std::normal_distribution noise;
    for (const double fibrillation : {0.0, 0.5}) {
        std::vector<float>& ecg = recording.channels[0].samples;
        std::vector<float>& pulse = recording.channels[1].samples;
        for (std::size_t i = nearestIndex(250 * 40); i < pulse.size(); ++i) {
            const Seconds t = toDouble(i) / 250;
            ecg[i] = static_cast<float>(0.01 * noise(random) + fibrillation * std::sin(28 * t + 2 * std::sin(2 * t)) *
                                                                   (1 + 0.4 * std::sin(3 * t)));
            pulse[i] = static_cast<float>(0.002 * noise(random) + 0.1 * std::sin(1.5 * t));
        }
        estimator = StreamingEstimator(computePrior({}, {}));
        now = 0;
        playUntil(40);
        playUntil(48, 1);

        while (now < 110) {
            playUntil(now + 1, 1);
            EXPECT_THAT(activeAlarms(), ElementsAre(AlarmKind::NoHeartbeat)) << fibrillation << " at " << now;
            EXPECT_FALSE(estimator.latestWindow()->heartRate);
        }
    }
}

TEST_F(StreamingEstimatorTest, AlarmsUntilRecalibratedAfterReset)
{
    playUntil(60);
    test::orThrow(estimator.calibrate(20, 60, 182, 82));

    estimator.clearCalibrations();
    EXPECT_THAT(activeAlarms(), ElementsAre(AlarmKind::EstimateLost));
    test::orThrow(estimator.calibrate(20, 60, 128, 82));

    EXPECT_NEAR(estimator.currentBeat()->estimate.systolic, 128, 1.5);
    EXPECT_THAT(activeAlarms(), testing::IsEmpty());
}

TEST_F(StreamingEstimatorTest, AlarmsWhenSpo2IsLost)
{
    recording.channels.push_back({"SpO2", "%", 250, std::vector(recording.channels[0].samples.size(), 97.0F)});
    flatten(recording.channels.size() - 1, 60, 100);
    playUntil(50);
    EXPECT_THAT(activeAlarms(), testing::IsEmpty());

    playUntil(90);
    EXPECT_THAT(activeAlarms(), ElementsAre(AlarmKind::Spo2Lost));
}

TEST(BreathingPacerTest, ConvergesOnResonanceFrequency)
{
    for (const PerMinute resonance : {5.0, 7.0}) {
        BreathingPacer pacer(0, 14);
        std::vector<BeatPressure> beats;
        for (int second = 1; second <= 900; ++second) {
            BeatPressure beat;
            beat.state.t = second;
            beat.estimate.systolic =
                120 + 10 * pacer.breathAt(second).first / (1 + std::pow(pacer.pace() - resonance, 2));
            beats.push_back(beat);
            pacer.updatePace(beats, second);
        }
        EXPECT_NEAR(pacer.pace(), resonance, 0.5);
    }
}

} // namespace
} // namespace sphygma::cuffless
