#include "core/cuff/area.h"
#include "core/cuff/contour.h"
#include "core/cuff/estimation.h"
#include "core/cuff/profile/builtin_profiles.h"
#include "core/cuff/shape.h"

#include <gtest/gtest.h>

// Tests each estimate on piecewise-linear pulses, for which the result follows from geometry.
namespace sphygma::test {
namespace {

using namespace cuff;

/// Returns a pulse of one second that rises for `rise` samples, falls for `fall` samples, and then stays flat.
Pulse triangle(MmHg height, double rise, double fall, MmHg clamp = 100)
{
    Pulse pulse;
    pulse.contour = resample(Series{0, rise, rise + fall}, Series{0, height, 0}, 0, 1, 101).values;
    pulse.peak = nearestIndex(rise);
    pulse.height = pulse.contour[pulse.peak];
    pulse.positiveHeight = 0.8 * pulse.height;
    pulse.spot = {0, clamp, clamp + 10, clamp - 5};
    return pulse;
}

/// Returns one pulse per second, at cuff pressures from 40 to 180 mmHg in steps of 2 mmHg.
template <typename PulseAt>
PulseTrain makePulseTrain(PulseAt pulseAt, Direction direction = Direction::Rising)
{
    PulseTrain train;
    train.direction = direction;
    for (int i = 0; i <= 70; ++i) {
        train.pulses.push_back(pulseAt(direction == Direction::Rising ? 40 + 2 * i : 180 - 2 * i));
        train.pulses.back().spot.time = i;
    }
    return train;
}

constexpr MmHg envelopeCentre = 110;
constexpr MmHg envelopeSpread = 25;

Pulse gaussianEnvelopePulse(MmHg clamp)
{
    return triangle(20 * std::exp(-0.5 * std::pow((clamp - envelopeCentre) / envelopeSpread, 2)), 20, 40, clamp);
}

/// Returns the distance from the centre at which the Gaussian envelope, raised to `degree`, has fallen to `fraction`.
MmHg gaussianReach(Fraction fraction, double degree)
{
    return envelopeSpread * std::sqrt(-2 * std::log(fraction) / degree);
}

ProfileConstants unsmoothedShell()
{
    ProfileConstants constants = builtInProfile(CuffKind::Shell).rising;
    constants.power.curve.width = constants.positivePower.curve.width = constants.fixedRatio.width = 1;
    return constants;
}

TEST(PulseContourTest, MeasuresTriangularPulse)
{
    const Pulse pulse = triangle(20, 20, 40);
    EXPECT_NEAR(areaAbove(pulse, 0), 0.6 * 20 / 2, 1e-9);
    EXPECT_NEAR(areaAbove(pulse, 15), 0.15 * 5 / 2, 1e-9);
    EXPECT_NEAR(findSteepestRise(pulse).slope, 100, 1e-9);
    EXPECT_NEAR(triangleRatio(pulse, 0.5), 0.5, 0.02);
    EXPECT_NEAR(peakDelay(pulse, PeakDelayFrom::Foot), 0.2, 0.003);
}

TEST(PulsationPowerTest, MatchesDefiningFormulas)
{
    const Pulse pulse = triangle(20, 20, 40);
    const ProfileConstants constants = unsmoothedShell();
    EXPECT_NEAR(pulsationPower(pulse, constants.power.curve), 0.375 * 20 * 20 * 20, 1e-6);
    // TPP+ is 16, so the cut lies 8 below the peak, where the pulse is 0.24 s wide.
    EXPECT_NEAR(pulsationPower(pulse, constants.positivePower.curve), std::sqrt(0.24 * 8 / 2) * 16, 1e-6);
    const CurveParameters bySlope{.area = AreaKind::Whole, .exponents = {-1, 0, 2}};
    EXPECT_NEAR(pulsationPower(pulse, bySlope), 100 * 100 / 6.0, 1e-6);
}

TEST(PowerEstimatesTest, UsesPublishedFractionsInBothDirections)
{
    for (const auto& [direction, axis] : {std::pair(Direction::Rising, RampAxis::Clamp),
                                          {Direction::Falling, RampAxis::Clamp},
                                          {Direction::Rising, RampAxis::Time},
                                          {Direction::Falling, RampAxis::Time}}) {
        ProfileConstants constants = unsmoothedShell();
        constants.power.curve.axis = constants.positivePower.curve.axis = axis;
        const EstimateValues values =
            computeEstimates(makePulseTrain(gaussianEnvelopePulse, direction), constants).values;
        const auto expect = [&values](EstimateId estimate, MmHg expected) {
            EXPECT_NEAR(values[estimate].value_or(0), expected, 0.7) << estimateInfo(estimate).name;
        };
        expect(EstimateId::Sap1, envelopeCentre + gaussianReach(0.924, 4) + 10);
        expect(EstimateId::Map1A, envelopeCentre - gaussianReach(0.194, 4));
        expect(EstimateId::Dap1A,
               envelopeCentre - gaussianReach(constants.power.curve.crossings.diastolic.fraction, 4) - 5);
        expect(EstimateId::Sap1FromClamp, envelopeCentre * constants.power.clampFactor);
        expect(EstimateId::Sap1FromEnvelope, (envelopeCentre + 10) * constants.power.envelopeFactor);
        expect(EstimateId::Sap4, envelopeCentre + gaussianReach(0.998, 1.5) + 10);
        expect(EstimateId::Map4A, envelopeCentre - gaussianReach(0.365, 1.5));
        expect(EstimateId::Dap4A, envelopeCentre - gaussianReach(0.095, 1.5) - 5);
        expect(EstimateId::Sap4FromClamp, envelopeCentre * constants.positivePower.clampFactor);
        expect(EstimateId::FixedRatioSystolic, envelopeCentre + gaussianReach(0.55, 1));
        expect(EstimateId::FixedRatioMean, envelopeCentre);
        expect(EstimateId::FixedRatioDiastolic, envelopeCentre - gaussianReach(0.75, 1));
    }
}

TEST(PowerEstimatesTest, AppliesCorrectionsBeforeDerivedEstimates)
{
    ProfileConstants constants = unsmoothedShell();
    constants.corrections[EstimateId::Sap1] = {1.1, -4};
    const EstimateSet estimation = computeEstimates(makePulseTrain(gaussianEnvelopePulse), constants);
    const auto value = [&estimation](EstimateId estimate) { return estimation.values[estimate].value(); };
    EXPECT_DOUBLE_EQ(value(EstimateId::Sap1), 1.1 * *estimation.uncorrected[EstimateId::Sap1] - 4);
    EXPECT_NEAR(value(EstimateId::Dap1B),
                0.87 * value(EstimateId::Map1A) - 0.26 * (value(EstimateId::Sap1) - value(EstimateId::Map1A)) - 0.68,
                1e-9);
    EXPECT_NEAR(value(EstimateId::Map4B),
                1.052 * value(EstimateId::Dap4A) + 0.347 * (value(EstimateId::Sap4) - value(EstimateId::Dap4A)) - 1.8,
                1e-9);
}

TEST(PowerEstimatesTest, OmitsEstimatesBeyondCurve)
{
    PulseTrain train = makePulseTrain(gaussianEnvelopePulse);
    train.pulses.resize(30);
    EXPECT_FALSE(computeEstimates(train, unsmoothedShell()).values[EstimateId::Sap1FromClamp]);
    train = makePulseTrain(gaussianEnvelopePulse, Direction::Falling);
    train.pulses.resize(49);
    const EstimateValues values = computeEstimates(train, unsmoothedShell()).values;
    EXPECT_TRUE(values[EstimateId::Map1A] && values[EstimateId::Dap1B]);
    EXPECT_FALSE(values[EstimateId::Dap1A] || values[EstimateId::Map1B]);
}

TEST(PowerCurveTest, RecoversLorentzian)
{
    const auto underBell = [](MmHg clamp) {
        return triangle(20 / (1 + std::pow((clamp - 105) / 18, 2)), 20, 40, clamp);
    };
    const auto curve = computePowerCurve(makePulseTrain(underBell), {.smoother = Smoother::Bell});
    EXPECT_NEAR(findCrossing(curve.value(), {0.5, CurveSide::High, PressureScale::Clamp})->value(), 123, 0.05);
    EXPECT_NEAR(findCrossing(curve.value(), {0.2, CurveSide::Low, PressureScale::Clamp})->value(), 69, 0.05);
}

TEST(ShapeEstimatesTest, LocatesJumpInPeakTiming)
{
    const auto jumping = [](MmHg clamp) {
        const MmHg height = gaussianEnvelopePulse(clamp).height;
        return clamp < 121 ? triangle(height, 36, 24, clamp) : triangle(height, 12, 48, clamp);
    };
    for (const Direction direction : {Direction::Rising, Direction::Falling}) {
        const PulseTrain train = makePulseTrain(jumping, direction);
        EXPECT_NEAR(estimateByTriangleRatio(train, {}).value().value(), 131, 0.5);
        EXPECT_NEAR(estimateByPeakDelay(train, {.delayFrom = PeakDelayFrom::Foot, .timingScale = PressureScale::Clamp})
                        .value()
                        .value(),
                    121, 0.5);
    }
}

TEST(ShapeEstimatesTest, RequiresSingleClearPeak)
{
    const auto withRise = [](auto riseAt) {
        return makePulseTrain([riseAt](MmHg clamp) {
            return triangle(gaussianEnvelopePulse(clamp).height, riseAt(clamp), 60 - riseAt(clamp), clamp);
        });
    };
    EXPECT_FALSE(estimateByTriangleRatio(withRise([](MmHg) { return 20; }), {})) << "no change";
    EXPECT_FALSE(estimateByTriangleRatio(withRise([](MmHg p) { return p == 120 ? 36 : 12; }), {})) << "one odd beat";
    EXPECT_FALSE(estimateByTriangleRatio(withRise([](MmHg p) { return p > 90 && p < 121 ? 36 : 12; }), {}))
        << "two bells";
    EXPECT_FALSE(estimateByTriangleRatio(withRise([](MmHg p) { return p < 95 ? 36 : 12; }), {}))
        << "below the largest pulses";
    EXPECT_FALSE(estimateByTriangleRatio(withRise([](MmHg p) { return std::round(24 + 12 * std::sin(p * p)); }), {}))
        << "noise";
}

TEST(AreaEstimateTest, DividesTrapezoidAtFallingFlank)
{
    // Halfway up to the 75 % level, the pulse's width is 0.625 of its base. The rest of the second is diastole.
    const Pulse pulse = triangle(20, 20, 40);
    EXPECT_NEAR(areaRatio(pulse, pulse, {}).value(), 37.5 / 62.5, 1e-6);
}

TEST(AreaEstimateTest, FindsPressureOfEqualAreas)
{
    // The systolic and diastolic areas are equal when the pulse's base is 80 samples wide.
    const auto narrowing = [](MmHg clamp) { return triangle(10, 20, 60 - 18 * std::tanh((clamp - 96) / 15), clamp); };
    EXPECT_NEAR(estimateByAreaRatio(makePulseTrain(narrowing), {}).value().value(), 96, 0.5);
    EXPECT_NEAR(estimateByAreaRatio(makePulseTrain(narrowing), {.point = AreaPoint::FastestChange}).value().value(), 96,
                2);
    EXPECT_FALSE(estimateByAreaRatio(makePulseTrain(gaussianEnvelopePulse), {}));
}

TEST(FusionTest, RaisesPrimaryWeightWithDisagreement)
{
    FusionRule fusion;
    fusion.places.systolic = {{EstimateId::Sap1}, {EstimateId::Sap2, EstimateId::Sap2FromTiming}};
    fusion.places.mean = {{EstimateId::Map1A}, {EstimateId::Map1B}, {EstimateId::Map2}};
    fusion.fullWeightAt = {0.1, 0.1, 0.1};
    EstimateValues values;
    values[EstimateId::Sap1] = values[EstimateId::Map1A] = values[EstimateId::Map1B] = values[EstimateId::Map2] = 100;

    for (const auto& [other, weight] : {std::pair(100.0, 0.5), {105.0, 0.75}, {92.0, 0.9}, {130.0, 1.0}}) {
        values[EstimateId::Sap2FromTiming] = other;
        const FusedPressures fused = fuse(values, fusion);
        EXPECT_NEAR(fused.weights[EstimateId::Sap1], weight, 1e-9);
        EXPECT_NEAR(*fused.pressures.systolic, weight * 100 + (1 - weight) * other, 1e-9);
        EXPECT_EQ(fused.weights[EstimateId::Map1B], 0.25);
        EXPECT_EQ(fused.weights[EstimateId::Map2], 0.5);
        EXPECT_FALSE(fused.pressures.diastolic);
    }
    values[EstimateId::Sap1].reset();
    values[EstimateId::Sap2] = 111;
    EXPECT_EQ(fuse(values, fusion).pressures.systolic, 111);
}

} // namespace
} // namespace sphygma::test
