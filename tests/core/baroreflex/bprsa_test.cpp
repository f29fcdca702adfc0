#include "core/baroreflex/assessment_json.h"
#include "core/signal/statistics.h"
#include "tests/core/baroreflex/beat_tables.h"
#include "tests/support/matchers.h"

namespace sphygma::baroreflex {
namespace {

using testing::DoubleNear;
using testing::Pointwise;

/// Returns the beats that satisfy `isAnchor` and have 15 beats on either side.
std::vector<std::size_t> anchorsWhere(const formats::BeatTable& table, const std::function<bool(std::size_t)>& isAnchor)
{
    std::vector<std::size_t> anchors;
    for (std::size_t i = 15; i + 15 < table.intervalsMs.size(); ++i)
        if (isAnchor(i)) anchors.push_back(i);
    return anchors;
}

BprsaResult computeBprsaResponse(const formats::BeatTable& table, AnchorSource source, const AnchorRule& rule = {})
{
    return test::orThrow(assessBeatTable(table, {.source = source, .rule = rule}).response);
}

formats::BeatTable risingTable(Milliseconds step)
{
    formats::BeatTable table;
    for (int i = 0; i < 80; ++i) {
        table.intervalsMs.push_back(1000 + step * i);
        table.systolic.push_back(100 + i);
    }
    return table;
}

TEST(BprsaTest, MatchesDefiningFormula)
{
    for (std::uint32_t seed = 1; seed <= 12; ++seed) {
        const auto table = oscillatingBeatTable(seed, 400, 5.0 * seed);
        const auto anchors = anchorsWhere(table, [&](auto i) { return table.transitMs[i] < table.transitMs[i - 1]; });
        Series curve(31);
        for (const std::size_t anchor : anchors)
            for (std::size_t k = 0; k < 31; ++k)
                curve[k] += table.intervalsMs[anchor + k - 15] / toDouble(anchors.size());

        const BprsaResult response = test::orThrow(assessBeatTable(table).response);

        EXPECT_EQ(response.anchors, anchors) << seed;
        EXPECT_THAT(response.curveMs, Pointwise(DoubleNear(1e-6), curve));
        EXPECT_NEAR(response.indexMs.value, (curve[15] + curve[16] - curve[14] - curve[13]) / 4, 1e-6);
        EXPECT_FALSE(response.msPerMmHg);
    }
}

TEST(BprsaTest, RecoversLinearGainByEveryMeasure)
{
    for (const Milliseconds step : {5, -5}) {
        const BaroreflexAssessment found = assessBeatTable(risingTable(step));

        EXPECT_NEAR(found.response->indexMs.value, step, 1e-9);
        EXPECT_NEAR(found.response->msPerMmHg->value, step, 1e-9);
        EXPECT_NEAR(found.response->slopeMsPerBeat, step, 1e-9);
    }
    EXPECT_NEAR(assessBeatTable(risingTable(5)).sequences->gain.value(), 5, 1e-9);
    EXPECT_EQ(assessBeatTable(risingTable(5)).sequences->effectiveness, 1);
    EXPECT_EQ(assessBeatTable(risingTable(-5)).sequences->effectiveness, 0);
}

TEST(BprsaTest, SelectsAnchorsByEachOption)
{
    using enum AnchorSource;
    const auto table = oscillatingBeatTable(1);
    const Series& ptt = table.transitMs;
    const Series& rr = table.intervalsMs;
    const auto expect = [&](AnchorSource source, const AnchorRule& rule,
                            const std::function<bool(std::size_t)>& isAnchor) {
        EXPECT_EQ(computeBprsaResponse(table, source, rule).anchors, anchorsWhere(table, isAnchor));
    };

    expect(Pressure, {}, [&](auto i) { return table.systolic[i] > table.systolic[i - 1]; });
    expect(Interval, {}, [&](auto i) { return rr[i] > rr[i - 1]; });
    expect(PulseArrival, {.direction = PressureDirection::Fall}, [&](auto i) { return ptt[i] > ptt[i - 1]; });
    expect(PulseArrival, {.threshold = 1.5}, [&](auto i) { return ptt[i - 1] - ptt[i] > 1.5; });
    expect(PulseArrival, {.slope = 2}, [&](auto i) { return (ptt[i - 1] - ptt[i]) / (rr[i - 1] / 1000) > 2; });
    expect(PulseArrival, {.beats = 3},
           [&](auto i) { return ptt[i] + ptt[i + 1] + ptt[i + 2] < ptt[i - 1] + ptt[i - 2] + ptt[i - 3]; });
    // The 2.2 s lock-out is longer than two intervals and shorter than three.
    expect(PulseArrival, {.lockOut = 2.2}, [&, last = std::size_t{0}](std::size_t i) mutable {
        const bool anchor = ptt[i] < ptt[i - 1] && i >= last + 3;
        if (anchor) last = i;
        return anchor;
    });
}

TEST(BprsaTest, SupportsOneSidedWindows)
{
    const BprsaResult after =
        computeBprsaResponse(risingTable(5), AnchorSource::Pressure, {.sides = AnchorSides::After});
    const BprsaResult before =
        computeBprsaResponse(risingTable(5), AnchorSource::Pressure, {.sides = AnchorSides::Before});

    EXPECT_EQ(after.anchors.front(), 2);
    EXPECT_EQ(before.anchors.back(), 78);
    EXPECT_EQ(withoutMissing(after.curveMs).size(), 18);
    EXPECT_EQ(withoutMissing(before.curveMs).size(), 17);
    EXPECT_NEAR(after.indexMs.value, 5, 1e-9);
    EXPECT_NEAR(before.indexMs.value, 5, 1e-9);
}

TEST(BprsaTest, SkipsWindowsWithEctopicBeatOrGap)
{
    auto table = oscillatingBeatTable(2);
    table.intervalsMs[100] -= 300;
    table.intervalsMs[101] += 300;
    table.intervalsMs[250] = 30'000;

    EXPECT_EQ(computeBprsaResponse(table, AnchorSource::PulseArrival).anchors, anchorsWhere(table, [&](auto i) {
                  return table.transitMs[i] < table.transitMs[i - 1] && (i < 98 || i > 104) && (i < 248 || i > 253);
              }));
    EXPECT_EQ(computeBprsaResponse(table, AnchorSource::PulseArrival, {.required = RequiredIntervals::All}).anchors,
              anchorsWhere(table, [&](auto i) {
                  return table.transitMs[i] < table.transitMs[i - 1] && (i < 85 || i > 116) && (i < 235 || i > 265);
              }));
}

TEST(BprsaTest, IgnoresArterialLineFlush)
{
    auto table = oscillatingBeatTable(2);
    const MsPerMmHg clean = computeBprsaResponse(table, AnchorSource::Pressure).msPerMmHg.value().value;
    for (const std::size_t beat : {50U, 150U, 250U})
        table.systolic[beat] = 240;

    EXPECT_NEAR(computeBprsaResponse(table, AnchorSource::Pressure).msPerMmHg.value().value, clean, 0.1);
    EXPECT_THAT(test::joinWarningTexts(assessBeatTable(table).warnings), testing::HasSubstr("values excluded: 3"));
}

TEST(BprsaTest, FindsDominantOscillationInCurve)
{
    formats::BeatTable table;
    for (int i = 0; i < 400; ++i) {
        table.intervalsMs.push_back(900 + 30 * std::sin(2 * std::numbers::pi * i / 7.9));
        table.systolic.push_back(table.intervalsMs.back() / 8);
    }

    const CurveOscillation wave = findDominantOscillation(computeBprsaResponse(table, AnchorSource::Pressure)).value();

    EXPECT_NEAR(wave.beats, 7.9, 0.3);
    // Averaging a sine over half of its phases scales its amplitude by 2 / pi.
    EXPECT_NEAR(wave.amplitude, 30 * 2 / std::numbers::pi, 1);
}

TEST(BprsaTest, HasNominalCoverageAndFalsePositiveRate)
{
    int intervalsCoveringZero = 0;
    int significantCount = 0;
    for (std::uint32_t seed = 1; seed <= 100; ++seed) {
        const BprsaResult response =
            computeBprsaResponse(oscillatingBeatTable(seed, 200, 0), AnchorSource::PulseArrival);
        intervalsCoveringZero += response.indexMs.low <= 0 && response.indexMs.high >= 0 ? 1 : 0;
        significantCount += response.isSignificant() ? 1 : 0;
    }
    const BprsaResult reflex = computeBprsaResponse(oscillatingBeatTable(1), AnchorSource::PulseArrival);

    EXPECT_THAT(intervalsCoveringZero, testing::AllOf(testing::Ge(89), testing::Le(99)));
    EXPECT_LE(significantCount, 10);
    EXPECT_GT(reflex.indexMs.low, 0);
    EXPECT_LT(reflex.chance, 0.01);
}

TEST(BprsaTest, RejectsTooFewAnchorsOrFibrillation)
{
    auto irregular = oscillatingBeatTable(3, 400, 0);
    for (Milliseconds& interval : irregular.intervalsMs)
        interval = std::max(350.0, 750 + 30 * (interval - 900));
    const BaroreflexAssessment fibrillating = assessBeatTable(irregular);

    EXPECT_TRUE(test::failedWith(assessBeatTable(oscillatingBeatTable(3, 50)).response, ErrorKind::TooFewAnchors,
                                 "Beats in the recording: 50"));
    EXPECT_TRUE(test::failedWith(fibrillating.response, ErrorKind::Fibrillation, "atrial fibrillation"));
    EXPECT_FALSE(fibrillating.variability);
    EXPECT_FALSE(fibrillating.pressureResponse());
    EXPECT_FALSE(fibrillating.sequences);
}

TEST(PressureGainsTest, RecoversSimulatedDelayedGain)
{
    auto table = oscillatingBeatTable(4);
    for (std::size_t i = 1; i < table.systolic.size(); ++i)
        table.intervalsMs[i] = 900 + 8 * (table.systolic[i - 1] - 120);

    const BaroreflexAssessment found = assessBeatTable(table);

    EXPECT_EQ(found.sequences->lag, 1);
    EXPECT_NEAR(found.sequences->gain.value(), 8, 1e-6);
    EXPECT_EQ(found.sequences->effectiveness, 1);
    EXPECT_NEAR(found.spectralGain->low.gain.value(), 8, 0.3);
    EXPECT_GT(found.spectralGain->low.coherence, 0.9);
    EXPECT_FALSE(assessBeatTable(oscillatingBeatTable(4, 600, 0)).spectralGain->low.gain);
}

TEST(AssessmentJsonTest, RoundTripsOnlyIntactJson)
{
    auto table = oscillatingBeatTable(5);
    table.intervalsMs[50] = missing;
    for (const auto& each : {table, oscillatingBeatTable(5, 40)}) {
        const std::string json =
            toJson(assessBeatTable(each, {.rule = {.threshold = 0.5, .sides = AnchorSides::After}}));

        EXPECT_EQ(toJson(test::orThrow(parseAssessment(json))), json);
        EXPECT_TRUE(test::failedWith(parseAssessment(json.substr(0, json.size() / 2)), ErrorKind::Damaged, "damaged"));
    }
}

} // namespace
} // namespace sphygma::baroreflex
