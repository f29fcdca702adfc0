#include "core/clinical/findings.h"

#include <algorithm>
#include <cmath>

namespace sphygma::clinical {
namespace {

template <typename Test>
std::vector<Vitals> vitalsWhere(std::span<const Observation> readings, const Test& test)
{
    std::vector<Vitals> found;
    for (const Observation& reading : readings)
        if (test(reading)) found.push_back(shown(reading.vitals));
    return found;
}

std::optional<Finding> seriesAverageOf(std::span<const Observation> readings, Scheme scheme)
{
    const auto all = vitalsWhere(readings, [](const Observation& one) { return one.posture != Posture::Standing; });
    if (all.size() < 2) return std::nullopt;
    const auto averaged = std::span(all).last(scheme == Scheme::AccAha ? all.size() : 2);
    const int taken = static_cast<int>(all.size());
    return SeriesAverage{averageOf(averaged), static_cast<int>(averaged.size()), taken,
                         taken >= seriesLengthOf(scheme)};
}

std::optional<Finding> armDifferenceOf(std::span<const Observation> readings)
{
    constexpr MmHg tolerated = 10;
    const auto left = vitalsWhere(readings, [](const Observation& one) { return one.arm == Arm::Left; });
    const auto right = vitalsWhere(readings, [](const Observation& one) { return one.arm == Arm::Right; });
    if (left.empty() || right.empty()) return std::nullopt;
    const MmHg excess = averageOf(left).systolic - averageOf(right).systolic;
    const Arm higher = excess > 0 ? Arm::Left : Arm::Right;
    return ArmDifference{std::abs(excess), std::abs(excess) > tolerated ? std::optional(higher) : std::nullopt};
}

Orthostasis verdictOf(const StandingResponse& response, const Vitals& lying, int ageInYears)
{
    const bool lyingHigh = lying.systolic >= 140 || lying.diastolic >= 90;
    const MmHg fall = -response.systolicChange;
    const bool fallsBelow90 = response.lowestSystolic < 90 && fall > 0;
    if (fall >= (lyingHigh ? 30 : 20) || -response.diastolicChange >= 10 || fallsBelow90)
        return Orthostasis::Hypotension;
    if (fall >= 20) return Orthostasis::FallFromHigh;
    return response.pulseChange >= (ageInYears < 20 ? 40 : 30) ? Orthostasis::Tachycardia : Orthostasis::Normal;
}

std::optional<Finding> standingResponseOf(std::span<const Observation> readings, int ageInYears)
{
    const auto before = vitalsWhere(readings, [](const Observation& one) { return one.posture != Posture::Standing; });
    const auto upright = vitalsWhere(readings, [](const Observation& one) { return one.posture == Posture::Standing; });
    if (before.empty() || upright.empty()) return std::nullopt;

    const Vitals& lying = before.back();
    const MmHg lowestSystolic = std::ranges::min(upright, {}, &Vitals::systolic).systolic;
    const auto fastest = std::ranges::max(upright, {}, &Vitals::pulse).pulse;
    StandingResponse response{Orthostasis::Normal,
                              lowestSystolic - lying.systolic,
                              std::ranges::min(upright, {}, &Vitals::diastolic).diastolic - lying.diastolic,
                              fastest && lying.pulse ? std::optional(*fastest - *lying.pulse) : std::nullopt,
                              lowestSystolic,
                              upright.size() >= 2};
    response.verdict = verdictOf(response, lying, ageInYears);
    return response;
}

} // namespace

std::optional<Finding> findingOf(Procedure procedure, std::span<const Observation> readings, Scheme scheme,
                                 int ageInYears)
{
    switch (procedure) {
    case Procedure::OfficeSeries: return seriesAverageOf(readings, scheme);
    case Procedure::BothArms: return armDifferenceOf(readings);
    case Procedure::Standing: return standingResponseOf(readings, ageInYears);
    case Procedure::Single:
    case Procedure::Interval: break;
    }
    return std::nullopt;
}

} // namespace sphygma::clinical
