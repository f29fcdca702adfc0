#include "core/clinical/procedure_summary.h"

#include <algorithm>
#include <cmath>

namespace sphygma::clinical {
namespace {

template <typename Test>
std::vector<Vitals> vitalsWhere(std::span<const ProcedureReading> readings, const Test& test)
{
    std::vector<Vitals> found;
    for (const ProcedureReading& reading : readings)
        if (test(reading)) found.push_back(roundedVitals(reading.vitals));
    return found;
}

std::optional<ProcedureSummary> computeSeriesAverage(std::span<const ProcedureReading> readings, Guideline scheme)
{
    const auto all =
        vitalsWhere(readings, [](const ProcedureReading& one) { return one.posture != Posture::Standing; });
    if (all.size() < 2) return std::nullopt;
    const bool irregular = std::ranges::any_of(readings, &ProcedureReading::irregular);
    const auto averaged = std::span(all).last(scheme == Guideline::AccAha || irregular ? all.size() : 2);
    const int taken = static_cast<int>(all.size());
    return SeriesAverage{averageVitals(averaged), static_cast<int>(averaged.size()), taken,
                         taken >= (irregular ? irregularSeriesLength : minSeriesLength(scheme))};
}

std::optional<ProcedureSummary> computeArmDifference(std::span<const ProcedureReading> readings)
{
    constexpr MmHg tolerated = 10;
    const auto left = vitalsWhere(readings, [](const ProcedureReading& one) { return one.arm == Arm::Left; });
    const auto right = vitalsWhere(readings, [](const ProcedureReading& one) { return one.arm == Arm::Right; });
    if (left.empty() || right.empty()) return std::nullopt;
    const MmHg excess = averageVitals(left).systolic - averageVitals(right).systolic;
    const Arm higher = excess > 0 ? Arm::Left : Arm::Right;
    return ArmDifference{std::abs(excess), std::abs(excess) > tolerated ? std::optional(higher) : std::nullopt};
}

OrthostaticVerdict classifyOrthostaticResponse(const OrthostaticResponse& response, const Vitals& supine,
                                               int ageInYears)
{
    const bool supineHypertension = supine.systolic >= 140 || supine.diastolic >= 90;
    const MmHg fall = -response.systolicChange;
    const bool fallsBelow90 = response.lowestSystolic < 90 && fall > 0;
    if (fall >= (supineHypertension ? 30 : 20) || -response.diastolicChange >= 10 || fallsBelow90)
        return OrthostaticVerdict::Hypotension;
    if (fall >= 20) return OrthostaticVerdict::FallFromSupineHypertension;
    return response.pulseChange >= (ageInYears < 20 ? 40 : 30) ? OrthostaticVerdict::Tachycardia
                                                               : OrthostaticVerdict::Normal;
}

std::optional<ProcedureSummary> computeOrthostaticResponse(std::span<const ProcedureReading> readings, int ageInYears)
{
    const auto before =
        vitalsWhere(readings, [](const ProcedureReading& one) { return one.posture != Posture::Standing; });
    const auto upright =
        vitalsWhere(readings, [](const ProcedureReading& one) { return one.posture == Posture::Standing; });
    if (before.empty() || upright.empty()) return std::nullopt;

    const Vitals& supine = before.back();
    const MmHg lowestSystolic = std::ranges::min(upright, {}, &Vitals::systolic).systolic;
    const auto fastest = std::ranges::max(upright, {}, &Vitals::pulse).pulse;
    OrthostaticResponse response{OrthostaticVerdict::Normal,
                                 lowestSystolic - supine.systolic,
                                 std::ranges::min(upright, {}, &Vitals::diastolic).diastolic - supine.diastolic,
                                 fastest && supine.pulse ? std::optional(*fastest - *supine.pulse) : std::nullopt,
                                 lowestSystolic,
                                 upright.size() >= 2};
    response.verdict = classifyOrthostaticResponse(response, supine, ageInYears);
    return response;
}

} // namespace

std::optional<ProcedureSummary> evaluateProcedure(ProcedureKind procedure, std::span<const ProcedureReading> readings,
                                                  Guideline scheme, int ageInYears)
{
    switch (procedure) {
    case ProcedureKind::OfficeSeries: return computeSeriesAverage(readings, scheme);
    case ProcedureKind::BothArms: return computeArmDifference(readings);
    case ProcedureKind::Standing: return computeOrthostaticResponse(readings, ageInYears);
    case ProcedureKind::Single:
    case ProcedureKind::Interval: break;
    }
    return std::nullopt;
}

} // namespace sphygma::clinical
