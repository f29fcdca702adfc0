#pragma once

#include "core/cuff/profile/profile.h"

// The keys and limits of a profile's file, stated once for its reader and its writer.
// The names of a choice stand in the order of its enumerators.
namespace sphygma::cuff {

inline constexpr std::string_view cuffKindNames = "shell air";
inline constexpr std::string_view scaleNames = "clamp upper-envelope lower-envelope";

inline constexpr Correction leastCorrection{0.7, -20};
inline constexpr Correction mostCorrection{1.5, 20};
inline constexpr Fraction leastCrossingFraction = 0.001;
inline constexpr double leastFactor = 0.5;
inline constexpr double mostFactor = 2.5;
inline constexpr double mostExponent = 5;

void describe(auto& file, Crossing& crossing)
{
    file.number("fraction", crossing.fraction, leastCrossingFraction, 1.0);
    file.choice("side", crossing.side, "low high");
    file.choice("read_from", crossing.scale, scaleNames);
}

void describe(auto& file, Exponents& exponents)
{
    file.number("area", exponents.area, -mostExponent, mostExponent);
    file.number("height", exponents.height, -mostExponent, mostExponent);
    file.number("slope", exponents.slope, -mostExponent, mostExponent);
}

void describe(auto& file, CurveMethod& method)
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
        file.group(nameOf(pressure), method.crossings[pressure]);
}

void describe(auto& file, PowerMethod& method)
{
    describe(file, method.curve);
    file.number("clamp_factor", method.clampFactor, leastFactor, mostFactor);
    file.number("envelope_factor", method.envelopeFactor, leastFactor, mostFactor);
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

void describe(auto& file, ShapeMethod& method)
{
    file.number("cut_share", method.cutShare, 0.2, 0.8);
    file.number("mean_pulses", method.meanPulses, 3, 9);
    file.number("spread_pulses", method.spreadPulses, 3, 7);
    file.number("least_prominence", method.leastProminence, 1.0, 20.0);
    file.choice("bell_point", method.bellPoint, "middle top");
    file.choice("delay_from", method.delayFrom, "steepest-rise foot");
    file.choice("timing_read_from", method.timingScale, scaleNames);
}

void describe(auto& file, AreaMethod& method)
{
    file.number("top_share", method.topShare, 0.5, 0.9);
    file.number("flank_from", method.flankFrom, 0.05, 0.4);
    file.number("flank_to", method.flankTo, 0.6, 0.95);
    file.choice("point", method.point, "unity fastest-change");
}

void describe(auto& file, Correction& correction)
{
    file.number("coefficient", correction.coefficient, leastCorrection.coefficient, mostCorrection.coefficient);
    file.number("constant_mmHg", correction.constant, leastCorrection.constant, mostCorrection.constant);
}

void describe(auto& file, PerEstimate<Correction>& corrections)
{
    for (const EstimateInfo& info : allEstimates)
        file.group(info.name, corrections[info.estimate]);
}

void describe(auto& file, PerPressure<Fraction>& differences)
{
    for (const Pressure pressure : allPressures)
        file.number(nameOf(pressure), differences[pressure], 0.01, 10.0);
}

void describe(auto& file, Fusion& fusion)
{
    for (const Pressure pressure : allPressures)
        file.places(nameOf(pressure), fusion.places[pressure], pressure);
    file.group("full_weight_at", fusion.fullWeightAt);
}

void describe(auto& file, Constants& constants)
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
