#pragma once

#include "core/cuff/estimates.h"
#include "core/cuff/ramp.h"
#include "core/signal/recording.h"

#include <string>
#include <vector>

// A cuff profile holds every constant of the cuff pressure method that depends on the cuff. docs/reference/profiles.md
// describes the file that holds them.
namespace sphygma::cuff {

/// The side of a curve's maximum, in terms of clamp pressure and regardless of the ramp's direction.
enum class CurveSide : std::uint8_t { Low, High };

/// The curve that a pressure is read from: the clamp pressure (TPcl), the upper envelope (TPsys-curve) or the lower
/// envelope (TPdia-curve).
enum class PressureScale : std::uint8_t { Clamp, UpperEnvelope, LowerEnvelope };

/// The point at which a curve has fallen to a fraction of its maximum. The published fractions are called ax, bx and
/// cx.
struct Crossing {
    Fraction fraction = 1;
    CurveSide side = CurveSide::Low;
    PressureScale scale = PressureScale::Clamp;
};

/// Selects the whole pulse height (TPP) or only its part above the clamp pressure (TPP+).
enum class HeightKind : std::uint8_t { Whole, Positive };
/// Selects the whole pulse area (TPA), the area above a fraction of the height (TPA.top or TPA+.top), or the area above
/// the level of the steepest rise.
enum class AreaKind : std::uint8_t { Whole, Top, AboveSteepestRise };
/// The quantity against which the TPW-curve is smoothed and plotted.
enum class RampAxis : std::uint8_t { Clamp, Time };
/// Selects smoothing by repeated moving averages or by fitting a Cauchy-Lorentz bell.
enum class Smoother : std::uint8_t { MovingAverage, Bell };

/// The exponents of the pulsation power: TPWP = area^e1 * height^e2 * (maximum slope)^e3.
struct Exponents {
    double area = 0;
    double height = 1;
    double slope = 0;

    double degree() const { return area + height + slope; }
};

/// The parameters that turn the pulses into a TPW-curve, and the crossings at which it is read.
struct CurveParameters {
    HeightKind height = HeightKind::Whole;
    AreaKind area = AreaKind::Top;
    Fraction topShare = 0.75;
    Exponents exponents;
    RampAxis axis = RampAxis::Clamp;
    Smoother smoother = Smoother::MovingAverage;
    /// The width of each moving average, in the unit of the axis (mmHg or seconds).
    double width = 14;
    int passes = 3;
    PerPressure<Crossing> crossings;
};

/// The parameters of a pulsation power method: its curve, and the factors that apply at the curve's maximum.
struct PowerParameters {
    CurveParameters curve;
    /// The ratios of the systolic pressure to TPcl and to the TPsys-curve, at the curve's maximum.
    double clampFactor = 1;
    double envelopeFactor = 1;
};

/// The coefficients that derive one pressure from the other two: DAP = k1 * MAP - k2 * (SAP - MAP) - k3, and MAP = k4 *
/// DAP + k5 * (SAP - DAP) - k6.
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

/// Selects where a bell is read: at the middle of its half-height width, or at its top.
enum class BellPoint : std::uint8_t { Middle, Top };
/// The point of the pulse from which the time to its peak is measured.
enum class PeakDelayFrom : std::uint8_t { SteepestRise, Foot };

/// The parameters for detecting the change of pulse shape at occlusion (SAP2 and SAP2*).
struct ShapeParameters {
    /// The level at which a pulse is cut to form the two triangles, as a fraction of its height.
    Fraction cutShare = 0.5;
    int meanPulses = 5;
    int spreadPulses = 5;
    /// A bell is accepted if it is at least this many times as high as the median of the rest of the series.
    double leastProminence = 3;
    BellPoint bellPoint = BellPoint::Middle;
    PeakDelayFrom delayFrom = PeakDelayFrom::SteepestRise;
    PressureScale timingScale = PressureScale::UpperEnvelope;
};

/// Selects where the area ratio is read: where it equals 1, or where it changes fastest.
enum class AreaPoint : std::uint8_t { Unity, FastestChange };

/// The parameters for the ratio of systolic to diastolic area (MAP2). Fractions refer to the pulse height.
struct AreaParameters {
    Fraction topShare = 0.75;
    Fraction flankFrom = 0.2;
    Fraction flankTo = 0.8;
    AreaPoint point = AreaPoint::Unity;
};

/// A linear correction of an estimate, for the cuff's type and size.
struct LinearCorrection {
    double coefficient = 1;
    MmHg constant = 0;

    MmHg apply(MmHg value) const { return coefficient * value + constant; }

    // These are the names that the first release used.
    [[deprecated("Use apply.")]] MmHg of(MmHg value) const { return apply(value); }
};

/// Interchangeable estimates in order of preference. The first one that the signal supports is used.
using Alternatives = std::vector<EstimateId>;

/// Specifies which estimates are combined into each pressure, and how they are weighted.
struct FusionRule {
    /// The inputs of the fusion. The first entry leads, and each further one is weighed against the result so far.
    PerPressure<std::vector<Alternatives>> places;
    /// The relative difference at which the leading value's weight has grown from one half to one.
    PerPressure<Fraction> fullWeightAt{0.1, 0.1, 0.1};
};

/// All constants of a cuff profile for one ramp direction.
struct ProfileConstants {
    PowerParameters power;
    PowerParameters positivePower;
    CurveParameters fixedRatio;
    CrossEstimates cross;
    ShapeParameters shape;
    AreaParameters area;
    PerEstimate<LinearCorrection> corrections;
    FusionRule fusion;
    /// The ramp went high enough if the pulses at its top had shrunk to this fraction of the largest.
    Fraction occludedHeight = 0.8;
};

/// A cuff profile: the named set of constants that adapts the analysis to one type of cuff.
struct Profile {
    std::string name;
    /// Free text that describes where the constants come from.
    std::string origin;
    CuffKind cuff = CuffKind::Shell;
    /// Deflation and inflation have separate constants, because the arm responds differently to each.
    ProfileConstants falling;
    ProfileConstants rising;

    ProfileConstants& constantsFor(Direction direction) { return direction == Direction::Rising ? rising : falling; }
    const ProfileConstants& constantsFor(Direction direction) const
    {
        return direction == Direction::Rising ? rising : falling;
    }
};

} // namespace sphygma::cuff
