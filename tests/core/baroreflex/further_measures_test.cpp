#include "core/baroreflex/hrv_centiles.h"
#include "core/baroreflex/hrv_geometry.h"
#include "core/baroreflex/hrv_nonlinear.h"
#include "core/base/files.h"
#include "tests/core/baroreflex/beat_tables.h"
#include "tests/support/baroreflex_scores.h"
#include "tests/support/real_recordings.h"

#include <gmock/gmock.h>
#include <nlohmann/json.hpp>

#include <numeric>

namespace sphygma::baroreflex {
namespace {

Series makeWhiteNoise(std::size_t count)
{
    std::seed_seq seeds{7};
    std::mt19937 random(seeds);
    std::normal_distribution noise;
    Series values(count);
    std::ranges::generate(values, [&] { return noise(random); });
    return values;
}

TEST(FurtherMeasuresTest, GivesTheoreticalValuesForWhiteAndBrownianNoise)
{
    Series values = makeWhiteNoise(4000);

    // Two normal values lie within 0.2 standard deviations of each other with a probability of erf(0.1).
    EXPECT_NEAR(computeEntropies(values).sample.value(), -std::log(std::erf(0.1)), 0.04);
    EXPECT_NEAR(computeDfaExponent(values, 17, 64).value(), 0.5, 0.07);
    std::partial_sum(values.begin(), values.end(), values.begin());
    EXPECT_NEAR(computeDfaExponent(values, 17, 64).value(), 1.5, 0.1);
}

TEST(FurtherMeasuresTest, MeasuresTriangularHistogram)
{
    constexpr Milliseconds binMs = 1000.0 / 128;
    Series intervals;
    for (int bin = -9; bin <= 9; ++bin)
        intervals.insert(intervals.end(), static_cast<std::size_t>(30 - 3 * std::abs(bin)), (100.5 + bin) * binMs);

    const HistogramGeometry geometry = measureHistogram(intervals).value();

    EXPECT_DOUBLE_EQ(geometry.triangularIndex, 10);
    EXPECT_DOUBLE_EQ(geometry.tinn, 20 * binMs);
}

TEST(FurtherMeasuresTest, GivesDecelerationCapacityOfSawtooth)
{
    // At the three rises in each period, X(0) + X(1) - X(-1) - X(-2) is 0, 40 and 0 ms.
    Series intervals;
    for (int i = 0; i < 400; ++i)
        intervals.push_back(900 + 10 * (i % 4));

    EXPECT_NEAR(computeDecelerationCapacity(intervals).value(), 40.0 / 3 / 4, 0.1);
}

TEST(FurtherMeasuresTest, MeasuresTurbulenceAfterVentricularBeats)
{
    Series cycle(10, 0.8);
    cycle.insert(cycle.end(), {0.5, 1.1, 0.78, 0.78, 0.79, 0.80, 0.81, 0.82});
    cycle.resize(30, 0.82);
    std::vector<beats::Beat> beats;
    for (std::size_t i = 0; i < 6 * cycle.size(); ++i) {
        beats::Beat& beat = beats.emplace_back();
        beat.interval = cycle[i % cycle.size()];
        if (i % cycle.size() == 10) beat.kind = beats::BeatKind::Aberrant;
    }

    const Turbulence turbulence = computeTurbulence(beats).value();

    EXPECT_NEAR(turbulence.onset, -2.5, 1e-6);
    EXPECT_NEAR(turbulence.slope, 10, 1e-6);
    EXPECT_EQ(turbulence.beats, 6U);
    EXPECT_FALSE(computeTurbulence(std::span(beats).first(4 * cycle.size())));
}

TEST(FurtherMeasuresTest, GivesKnownGainAsXbrs)
{
    formats::BeatTable table;
    for (int i = 0; i < 400; ++i) {
        table.systolic.push_back(120 + 4 * std::sin(0.6 * i));
        table.intervalsMs.push_back(7 * table.systolic.back());
    }

    EXPECT_NEAR(assessBeatTable(table).xbrs.value(), 7, 0.05);
}

TEST(FurtherMeasuresTest, RemovesTrendOnRequest)
{
    formats::BeatTable table;
    for (int i = 0; i < 400; ++i)
        table.intervalsMs.push_back(800 + 0.5 * i + 20 * std::sin(1.3 * i));
    BaroreflexOptions options;
    options.detrends = true;

    EXPECT_GT(assessBeatTable(table).variability->sdnn, 55);
    EXPECT_NEAR(assessBeatTable(table, options).variability->sdnn, 20 / std::numbers::sqrt2, 0.3);
}

TEST(FurtherMeasuresTest, GivesNoCentilesUnlessAtRest)
{
    const clinical::Demographics patient{50, {}, {}};
    formats::BeatTable table = oscillatingBeatTable(1);
    EXPECT_TRUE(findHrvCentiles(assessBeatTable(table), patient));

    for (std::size_t i = 0; i < table.intervalsMs.size(); ++i)
        table.intervalsMs[i] -= 0.9 * toDouble(i);
    const BaroreflexAssessment tilted = assessBeatTable(table);

    EXPECT_FALSE(findHrvCentiles(tilted, patient));
    EXPECT_THAT(tilted.warnings.at(0).english(), testing::HasSubstr("does not look like rest"));
}

TEST(FurtherMeasuresTest, AgreesBetweenIntervalAndTest)
{
    for (std::uint32_t seed = 1; seed <= 12; ++seed) {
        const BprsaResult response = assessBeatTable(oscillatingBeatTable(seed, 200, 1.5)).response.value();
        EXPECT_EQ(response.isSignificant(), response.indexMs.low > 0 || response.indexMs.high < 0) << seed;
    }
}

TEST(FurtherMeasuresTest, AssessesPulseWaveAlone)
{
    Recording recording = test::makeRestingRecording();
    const auto both = test::orThrow(assess(BaroreflexInput::fromRecording(recording)));
    std::erase_if(recording.channels, [&](const Channel& channel) { return channel.name != both.channels.ppg; });

    const auto pulseAlone = test::orThrow(assess(BaroreflexInput::fromRecording(recording)));

    EXPECT_TRUE(pulseAlone.isFromPulses());
    EXPECT_NEAR(pulseAlone.variability->sdnn, both.variability->sdnn, 0.1 * both.variability->sdnn);
    EXPECT_FALSE(findHrvCentiles(pulseAlone, {50, {}, {}}));
}

using RealVariabilityTest = test::RealRecordingsTest;

TEST_F(RealVariabilityTest, AgreesWithKubios)
{
    const auto reports = nlohmann::json::parse(readFile(data / "kubios/expected.json").value());
    BaroreflexOptions options;
    options.excludesIntervals = false;
    for (const auto& [file, report] : reports.items()) {
        const HeartRateVariability hrv =
            test::orThrow(assess(test::orThrow(readInput(data / "kubios" / file)), options)).variability.value();
        const std::vector<std::tuple<const char*, double, Fraction>> measures{
            {"Mean RR (ms)", hrv.meanInterval, 0.005},
            {"STD RR (ms)", hrv.sdnn, 0.005},
            {"RMSSD (ms)", hrv.rmssd, 0.005},
            {"pNNxx (%)", hrv.pnn50Percent, 0.005},
            {"SD1 (ms)", hrv.sd1, 0.005},
            {"SD2 (ms)", hrv.sd2, 0.005},
            {"RR tri index", hrv.triangularIndex.value(), 0.005},
            {"LF (ms^2)", hrv.low.value(), 0.1},
            {"HF (ms^2)", hrv.high.value(), 0.1},
            {"alpha 1", hrv.dfaAlpha1.value(), 0.1}};
        for (const auto& [name, value, tolerance] : measures)
            EXPECT_NEAR(value / report.at(name).get<double>(), 1, tolerance) << file << ' ' << name;
    }
}

TEST_F(RealVariabilityTest, PutsFewHealthyPeopleBelowFifthCentile)
{
    const test::CentileScore score = test::scoreHealthyCentiles(data);

    EXPECT_GE(toDouble(score.withCentiles), 0.9 * toDouble(score.subjectCount));
    EXPECT_NEAR(toDouble(score.lowSdnn) / toDouble(score.withCentiles), 0.06, 0.04);
    EXPECT_NEAR(toDouble(score.lowRmssd) / toDouble(score.withCentiles), 0.06, 0.04);
}

} // namespace
} // namespace sphygma::baroreflex
