#pragma once

#include "core/cuff/estimates.h"
#include "core/cuff/ramp.h"
#include "core/signal/recording.h"

#include <string>
#include <vector>

// Every constant of method 1 that depends on the cuff. docs/profiles.md describes the file that holds them.
namespace sphygma::cuff {

/// Of a curve's maximum, in clamp pressure, whichever way the ramp runs.
enum class Side : std::uint8_t { Low, High };

/// The curve that a pressure is read from: TPcl, the TPsys-curve or the TPdia-curve.
enum class Scale : std::uint8_t { Clamp, UpperEnvelope, LowerEnvelope };

/// Where a curve has fallen to a fraction of its maximum. The published names are ax, bx and cx.
struct Crossing {
    Fraction fraction = 1;
    Side side = Side::Low;
    Scale scale = Scale::Clamp;
};

/// TPP or TPP+.
enum class HeightKind : std::uint8_t { Whole, Positive };
/// TPA; TPA.top or TPA+.top above a share of the height; TPA.top above the level of the steepest rise.
enum class AreaKind : std::uint8_t { Whole, Top, AboveSteepestRise };
enum class Axis : std::uint8_t { Clamp, Time };
enum class Smoother : std::uint8_t { MovingAverage, Bell };

/// TPWP = area^e1 * height^e2 * (steepest rise)^e3
struct Exponents {
    double area = 0;
    double height = 1;
    double slope = 0;

    double degree() const { return area + height + slope; }
};

/// How the pulses become a TPW-curve, and where that is read.
struct CurveMethod {
    HeightKind height = HeightKind::Whole;
    AreaKind area = AreaKind::Top;
    Fraction topShare = 0.75;
    Exponents exponents;
    Axis axis = Axis::Clamp;
    Smoother smoother = Smoother::MovingAverage;
    /// Of each moving average, in the axis's unit: mmHg or seconds.
    double width = 14;
    int passes = 3;
    PerPressure<Crossing> crossings;
};

struct PowerMethod {
    CurveMethod curve;
    /// Systolic pressure over TPcl, and over the TPsys-curve, at the curve's maximum.
    double clampFactor = 1;
    double envelopeFactor = 1;
};

/// DAP = k1 * MAP - k2 * (SAP - MAP) - k3, and MAP = k4 * DAP + k5 * (SAP - DAP) - k6.
struct CrossEstimates {
    double k1 = 0.87;
    double k2 = 0.26;
    MmHg k3 = 0.68;
    double k4 = 1.052;
    double k5 = 0.347;
    MmHg k6 = 1.8;

    MmHg diastolicFrom(MmHg systolic, MmHg mean) const { return k1 * mean - k2 * (systolic - mean) - k3; }
    MmHg meanFrom(MmHg systolic, MmHg diastolic) const { return k4 * diastolic + k5 * (systolic - diastolic) - k6; }
};

enum class BellPoint : std::uint8_t { Middle, Top };
enum class PeakDelayFrom : std::uint8_t { SteepestRise, Foot };

/// The change of the pulse's shape at occlusion.
struct ShapeMethod {
    /// Where a pulse is cut for the two triangles, as a share of its height.
    Fraction cutShare = 0.5;
    int meanPulses = 5;
    int spreadPulses = 5;
    /// A bell is clear if it is this many times as high as the rest of the series.
    double leastProminence = 3;
    BellPoint bellPoint = BellPoint::Middle;
    PeakDelayFrom delayFrom = PeakDelayFrom::SteepestRise;
    Scale timingScale = Scale::UpperEnvelope;
};

enum class AreaPoint : std::uint8_t { Unity, FastestChange };

/// The systolic against the diastolic area. Shares are of the pulse's height.
struct AreaMethod {
    Fraction topShare = 0.75;
    Fraction flankFrom = 0.2;
    Fraction flankTo = 0.8;
    AreaPoint point = AreaPoint::Unity;
};

struct Correction {
    double coefficient = 1;
    MmHg constant = 0;

    MmHg of(MmHg value) const { return coefficient * value + constant; }
};

/// Estimates that stand in for one another: the first that the signal supports takes the place.
using Alternatives = std::vector<Estimate>;

struct Fusion {
    /// The first place leads. Each further one is weighed against the result so far.
    PerPressure<std::vector<Alternatives>> places;
    /// The relative difference at which the leading value's weight has grown from one half to one.
    PerPressure<Fraction> fullWeightAt{0.1, 0.1, 0.1};
};

struct Constants {
    PowerMethod power;
    PowerMethod positivePower;
    CurveMethod fixedRatio;
    CrossEstimates cross;
    ShapeMethod shape;
    AreaMethod area;
    PerEstimate<Correction> corrections;
    Fusion fusion;
    /// The ramp went high enough if its pulses there had shrunk to this share of the largest.
    Fraction occludedHeight = 0.8;
};

struct Profile {
    std::string name;
    /// Where the constants come from, for whoever reads the file.
    std::string origin;
    CuffKind cuff = CuffKind::Shell;
    /// An arm answers a rising cuff differently from a falling one.
    Constants falling;
    Constants rising;

    Constants& constantsFor(Direction direction) { return direction == Direction::Rising ? rising : falling; }
    const Constants& constantsFor(Direction direction) const
    {
        return direction == Direction::Rising ? rising : falling;
    }
};

} // namespace sphygma::cuff
