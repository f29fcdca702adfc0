#pragma once

#include "core/cuff/profile/profile.h"

// The schema of a profile file: its keys and limits, shared by the reader and the writer. The names of a choice are
// listed in the order of its enumerators.
namespace sphygma::cuff {

inline constexpr std::string_view cuffKindNames = "shell air";
inline constexpr std::string_view scaleNames = "clamp upper-envelope lower-envelope";

inline constexpr LinearCorrection minCorrection{0.7, -20};
inline constexpr LinearCorrection maxCorrection{1.5, 20};
inline constexpr Fraction minCrossingFraction = 0.001;
inline constexpr double minFactor = 0.5;
inline constexpr double maxFactor = 2.5;
inline constexpr double maxExponent = 5;

void describe(auto& file, Crossing& crossing)
{
    file.number("fraction", crossing.fraction, minCrossingFraction, 1.0);
    file.choice("side", crossing.side, "low high");
    file.choice("read_from", crossing.scale, scaleNames);
}

void describe(auto& file, Exponents& exponents)
{
    file.number("area", exponents.area, -maxExponent, maxExponent);
    file.number("height", exponents.height, -maxExponent, maxExponent);
    file.number("slope", exponents.slope, -maxExponent, maxExponent);
}

void describe(auto& file, CurveParameters& method)
{
    file.choice("height", method.height, "whole positive");
    file.choice("area", method.area, "whole top above-steepest-rise");
    file.number("top_share", method.topShare, 0.0, 0.9);
    file.group("exponents", method.exponents);
    file.choice("axis", method.axis, "clamp time");
    file.choice("smoother", method.smoother, "moving-average bell");
    file.number("width", method.width, 1.0, 40.0);
    file.number("passes", method.passes, 1, 5);
    for (const Pressure pressure : allPressures)
        file.group(toString(pressure), method.crossings[pressure]);
}

void describe(auto& file, PowerParameters& method)
{
    describe(file, method.curve);
    file.number("clamp_factor", method.clampFactor, minFactor, maxFactor);
    file.number("envelope_factor", method.envelopeFactor, minFactor, maxFactor);
}

void describe(auto& file, CrossEstimates& cross)
{
    file.number("k1", cross.k1, 0.6, 1.1);
    file.number("k2", cross.k2, 0.15, 0.4);
    file.number("k3", cross.k3, -5.0, 5.0);
    file.number("k4", cross.k4, 0.8, 1.3);
    file.number("k5", cross.k5, 0.25, 0.5);
    file.number("k6", cross.k6, -5.0, 5.0);
}

void describe(auto& file, ShapeParameters& method)
{
    file.number("cut_share", method.cutShare, 0.2, 0.8);
    file.number("mean_pulses", method.meanPulses, 3, 9);
    file.number("spread_pulses", method.spreadPulses, 3, 7);
    file.number("least_prominence", method.leastProminence, 1.0, 20.0);
    file.choice("bell_point", method.bellPoint, "middle top");
    file.choice("delay_from", method.delayFrom, "steepest-rise foot");
    file.choice("timing_read_from", method.timingScale, scaleNames);
}

void describe(auto& file, AreaParameters& method)
{
    file.number("top_share", method.topShare, 0.5, 0.9);
    file.number("flank_from", method.flankFrom, 0.05, 0.4);
    file.number("flank_to", method.flankTo, 0.6, 0.95);
    file.choice("point", method.point, "unity fastest-change");
}

void describe(auto& file, LinearCorrection& correction)
{
    file.number("coefficient", correction.coefficient, minCorrection.coefficient, maxCorrection.coefficient);
    file.number("constant_mmHg", correction.constant, minCorrection.constant, maxCorrection.constant);
}

void describe(auto& file, PerEstimate<LinearCorrection>& corrections)
{
    for (const EstimateInfo& info : allEstimates)
        file.group(info.name, corrections[info.estimate]);
}

void describe(auto& file, PerPressure<Fraction>& differences)
{
    for (const Pressure pressure : allPressures)
        file.number(toString(pressure), differences[pressure], 0.01, 10.0);
}

void describe(auto& file, FusionRule& fusion)
{
    for (const Pressure pressure : allPressures)
        file.places(toString(pressure), fusion.places[pressure], pressure);
    file.group("full_weight_at", fusion.fullWeightAt);
}

void describe(auto& file, ProfileConstants& constants)
{
    file.group("power", constants.power);
    file.group("positive_power", constants.positivePower);
    file.group("oscillometric", constants.fixedRatio);
    file.group("cross_estimates", constants.cross);
    file.group("shape", constants.shape);
    file.group("area", constants.area);
    file.group("corrections", constants.corrections);
    file.group("fusion", constants.fusion);
    file.number("occluded_height", constants.occludedHeight, 0.1, 0.95);
}

} // namespace sphygma::cuff
