#include "core/beats/beat_groups.h"
#include "core/beats/rhythm/ecg_strips.h"
#include "device/simulator/heart_recording.h"
#include "device/simulator/resting_recording.h"
#include "device/simulator/waves.h"
#include "tests/support/beat_class_scores.h"
#include "tests/support/beat_scores.h"

#include <gmock/gmock.h>

#include <numbers>

namespace sphygma::beats {
namespace {

using simulator::HeartScenario;
using test::runBeatAnalysis;
using testing::ElementsAre;
using testing::IsEmpty;

/// Makes beats from their class letters. An ectopic beat comes after 0.5 s, and any other after 1 s.
std::vector<Beat> makeBeatsFromLetters(std::string_view letters)
{
    std::vector<Beat> beats;
    for (std::size_t i = 0; i < letters.size(); ++i) {
        Beat beat;
        beat.kind = classOfAnnotation(letters.substr(i, 1)).value();
        if (i > 0) beat.interval = isEctopic(beat.kind) ? 0.5 : 1;
        if (i > 0) beat.r = beats.back().r + *beat.interval;
        beats.push_back(beat);
    }
    return beats;
}

TEST(RhythmTest, CountsCoupletsRunsAndRepeatingPatterns)
{
    const Rhythm rhythm = summariseRhythm(makeBeatsFromLetters("NVVNNNVVVVNNNVNVNVNNNSNNSNNSNNNVNVNQ"), {});

    EXPECT_EQ(rhythm.ventricular->count, 11);
    EXPECT_THAT(rhythm.ventricular->couplets, ElementsAre(Episode{0.5, 1}));
    EXPECT_THAT(rhythm.ventricular->runs, ElementsAre(EctopicRun{{4.5, 6}, 4}));
    EXPECT_EQ(rhythm.ventricular->longestRun().rate(), 120);
    EXPECT_THAT(rhythm.ventricular->bigeminy, ElementsAre(Episode{9.5, 12.5}));
    EXPECT_THAT(rhythm.supraventricular->trigeminy, ElementsAre(Episode{16, 21}));
    EXPECT_DOUBLE_EQ(rhythm.burdenPercent(*rhythm.supraventricular), 100.0 * 3 / 36);
    EXPECT_EQ(rhythm.unclassifiedCount, 1);
    EXPECT_EQ(listUrgentFindings(rhythm).at(0).english(),
              "Ventricular tachycardia: the longest run has 4 beats at 120 bpm.");
}

TEST(RhythmTest, FindsRateExtremesOverTenSeconds)
{
    Series intervals(20, 1000);
    intervals.insert(intervals.end(), 30, 500);
    intervals.insert(intervals.end(), 10, 1500);

    const Rhythm rhythm = test::summariseIntervalList(intervals);

    EXPECT_DOUBLE_EQ(rhythm.slowest->rate, 40);
    EXPECT_DOUBLE_EQ(rhythm.meanRate, 72);
    EXPECT_DOUBLE_EQ(rhythm.fastest->rate, 120);
    EXPECT_FALSE(rhythm.isFromEcg());
}

TEST(RhythmTest, AnnouncesExtremeRateWithoutOnset)
{
    EXPECT_EQ(listUrgentFindings(test::summariseIntervalList(Series(100, 300))).at(0).english(),
              "The heart rate reaches 200 bpm.");
    EXPECT_EQ(listUrgentFindings(test::summariseIntervalList(Series(30, 2400))).at(0).english(),
              "The heart rate falls to 25 bpm.");
    EXPECT_THAT(listUrgentFindings(test::summariseIntervalList(Series(100, 800))), IsEmpty());
}

TEST(RhythmTest, IgnoresSecondLeadWithOnlyMainsHum)
{
    Recording recording = simulator::simulateRestingRecording({.pulse = 95, .rrVariability = 0.2}, 90, 1);
    const Rhythm alone = runBeatAnalysis(recording).rhythm.value();
    Channel hum{"V1", "mV", recording.channels[0].rate, std::vector<float>(recording.channels[0].size())};
    simulator::addWave(hum, 0, 90, [](Seconds time) { return 0.3 * std::sin(100.02 * std::numbers::pi * time); });
    recording.channels.push_back(hum);

    EXPECT_EQ(runBeatAnalysis(recording).rhythm, alone);
}

TEST(RhythmTest, ReportsFibrillationButNotSinusArrhythmia)
{
    const auto rhythmOf = [](const simulator::PatientParameters& patient, Seconds duration) {
        return runBeatAnalysis(simulateRestingRecording(patient, duration, 1)).rhythm.value();
    };

    const Rhythm fibrillating = rhythmOf({.pulse = 95, .rrVariability = 0.2}, 120);
    const Rhythm young = rhythmOf({.pulse = 58, .rrVariability = 0.02, .sinusArrhythmia = 0.15}, 120);

    EXPECT_GT(fibrillating.fibrillationBurden, 90);
    EXPECT_EQ(fibrillating.supraventricular->count, 0);
    EXPECT_EQ(young.fibrillationBurden, 0);
    EXPECT_EQ(young.supraventricular->count, 0);
    EXPECT_EQ(rhythmOf({.pulse = 95, .rrVariability = 0.2}, 15).fibrillationBurden, std::nullopt);
}

TEST(BeatClassTest, LabelsGroupAndFollowsWithoutNewClassification)
{
    const auto simulated = simulateRecording(HeartScenario{.duration = 90, .ventricularEvery = 10, .atrialEvery = 15});
    const BeatDetection detection = detect(std::make_shared<const Recording>(simulated.recording)).value();
    const BeatAnalysis before = reanalyse(detection, {});
    const std::vector<BeatGroup> groups = groupBeats(before.beats);
    ASSERT_EQ(groups.size(), 3);
    EXPECT_EQ(groups[0].times.size(), simulated.peaks.size() / 10);
    EXPECT_EQ(groups[1].times.size(), simulated.peaks.size() / 15 - simulated.peaks.size() / 30);

    BeatEdits edits;
    edits.relabel(groups[0].times, BeatKind::Premature);
    edits.relabel(std::array{simulated.peaks[9]}, BeatKind::Normal);
    const BeatAnalysis after = reanalyse(detection, edits, before);

    EXPECT_EQ(edits.labels.size(), groups[0].times.size());
    EXPECT_EQ(after.rhythm->ventricular->count, 0);
    EXPECT_EQ(after.rhythm->supraventricular->count, simulated.ectopic.size() - 1);
    EXPECT_EQ(after.rhythm, analyse(detection, edits).rhythm);
}

TEST(BeatClassTest, UsesShapeInSecondLead)
{
    auto simulated = simulateRecording(HeartScenario{.atrialEvery = 9});
    const Channel second = simulated.recording.channels[0];
    EXPECT_EQ(runBeatAnalysis(simulated.recording).rhythm->ventricular->count, 0);
    Channel& changed = simulated.recording.channels.emplace_back(second);
    changed.name = "V1";
    for (const std::size_t beat : simulated.ectopic) {
        simulator::addGaussian(changed, simulated.peaks[beat], 0.03, -2.5);
        simulator::addGaussian(changed, simulated.peaks[beat] + 0.25, 0.06, 0.6);
    }

    EXPECT_EQ(runBeatAnalysis(simulated.recording).rhythm->ventricular->count, simulated.ectopic.size());
}

/// A minute in which the heart, or only the signal, stops after about 20 s.
class PauseTest : public testing::TestWithParam<Seconds> {
protected:
    void addToEcg(const std::function<double(Seconds)>& wave)
    {
        simulator::addWave(arrest.recording.channels[0], gap.from + 0.5, gap.to - 0.3, wave);
    }

    simulator::HeartRecording arrest =
        simulateRecording(HeartScenario{.duration = 50 + GetParam(), .pauseAt = 20, .pauseLength = GetParam()});
    Seconds lastBeat = *std::ranges::lower_bound(arrest.peaks, 20);
    Episode gap{lastBeat, lastBeat + GetParam()};
};

TEST_P(PauseTest, ReportsAsystoleWithOrWithoutPulseWave)
{
    for (const std::size_t channels : {2UZ, 1UZ}) {
        arrest.recording.channels.resize(channels);

        const BeatAnalysis analysis = runBeatAnalysis(arrest.recording);

        ASSERT_EQ(analysis.rhythm->pauses.size(), 1) << channels;
        EXPECT_NEAR(analysis.rhythm->pauses[0].from, gap.from, 0.01);
        EXPECT_NEAR(analysis.rhythm->pauses[0].duration(), GetParam(), 0.01);
        EXPECT_EQ(analysis.beats.size(), arrest.peaks.size());
        EXPECT_THAT(analysis.ecgFlaws.all(), IsEmpty());
        const EcgStrip strip = selectEcgStrips(arrest.recording.channels[0], analysis).front();
        EXPECT_LT(strip.signal.start, gap.from);
        EXPECT_GT(strip.signal.end(), gap.to);
    }
}

TEST_P(PauseTest, ReportsHeartBlockWithPWaves)
{
    arrest.recording.channels.resize(1);
    for (const Seconds peak : arrest.peaks)
        simulator::addGaussian(arrest.recording.channels[0], peak - 0.15, 0.018, 0.17);
    for (int wave = 1; 0.8 * wave < GetParam() - 0.4; ++wave)
        simulator::addGaussian(arrest.recording.channels[0], gap.from + 0.8 * wave, 0.018, 0.3);

    EXPECT_NEAR(runBeatAnalysis(arrest.recording).rhythm->pauses.at(0).duration(), GetParam(), 0.01);
}

TEST_P(PauseTest, ReportsAsystoleThatOutlastsRecording)
{
    for (Channel& channel : arrest.recording.channels)
        channel.truncate(nearestIndex((gap.to - 0.4) * channel.rate));

    EXPECT_NEAR(runBeatAnalysis(arrest.recording).rhythm->pauses.at(0).duration(), GetParam() - 0.4, 0.01);
}

TEST_P(PauseTest, ReportsNoneWhilePulseOrOtherLeadGoesOn)
{
    const Recording beating = simulateRecording(HeartScenario{.duration = 50 + GetParam()}).recording;
    for (Channel witness : beating.channels) {
        if (witness.name == "ECG") witness.name = "V5";
        Recording recording;
        recording.channels = {beating.channels[0], witness};
        test::silenceChannel(recording.channels[0], {gap.from + 0.4, gap.to});

        const BeatAnalysis analysis =
            analyse(detect(std::make_shared<const Recording>(recording), {"ECG", {}, {}}).value());

        EXPECT_THAT(analysis.rhythm->pauses, IsEmpty()) << witness.name;
        EXPECT_TRUE(analysis.ecgFlaws.hidesBeatAt(gap.from + GetParam() / 2));
    }
}

TEST_P(PauseTest, ReportsNoneForFlatLineOrMissingSamples)
{
    for (const float value : {0.0F, std::numeric_limits<float>::quiet_NaN()}) {
        for (Channel& channel : arrest.recording.channels)
            std::ranges::fill(std::span(channel.samples)
                                  .subspan(nearestIndex((gap.from + 0.5) * channel.rate),
                                           nearestIndex((GetParam() - 0.8) * channel.rate)),
                              value);

        EXPECT_THAT(runBeatAnalysis(arrest.recording).rhythm->pauses, IsEmpty()) << value;
    }
}

TEST_P(PauseTest, ReportsNoneWhileAmplifierRecovers)
{
    arrest.recording.channels.resize(1);
    addToEcg([this](Seconds time) { return 3 * std::exp(gap.from + 0.5 - time); });

    EXPECT_THAT(runBeatAnalysis(arrest.recording).rhythm->pauses, IsEmpty());
}

TEST_P(PauseTest, ReportsNoneInMainsHumOfOpenLead)
{
    arrest.recording.channels.resize(1);
    addToEcg([](Seconds time) { return 0.3 * std::sin(100 * std::numbers::pi * time); });

    EXPECT_THAT(runBeatAnalysis(arrest.recording).rhythm->pauses, IsEmpty());
}

TEST_P(PauseTest, ReportsAsystoleDespiteLostPacket)
{
    for (Channel& channel : arrest.recording.channels)
        std::fill_n(&channel.samples[nearestIndex((gap.from + 2) * channel.rate)], 8, static_cast<float>(missing));

    EXPECT_EQ(runBeatAnalysis(arrest.recording).rhythm->longPauseCount(), 1);
}

INSTANTIATE_TEST_SUITE_P(OfSeconds, PauseTest, testing::Values(3.5, 12, 35));

} // namespace
} // namespace sphygma::beats
