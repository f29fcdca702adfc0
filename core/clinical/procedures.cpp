#include "core/clinical/procedures.h"

#include <cmath>

namespace sphygma::clinical {
namespace {

constexpr Seconds quietRest = 300;

bool lastTwoDiffer(std::span<const Vitals> done)
{
    constexpr MmHg tolerated = 10;
    const Vitals last = roundedVitals(done.back());
    const Vitals before = roundedVitals(done[done.size() - 2]);
    return std::abs(last.systolic - before.systolic) > tolerated ||
           std::abs(last.diastolic - before.diastolic) > tolerated;
}

std::optional<ProcedureStep> nextInSeries(const ProcedurePlan& plan, std::span<const Vitals> done)
{
    const int number = static_cast<int>(done.size()) + 1;
    const int least = plan.seriesLength.value_or(minSeriesLength(plan.scheme));
    const bool mayExtend = !plan.seriesLength && plan.scheme == Guideline::Esc2024;
    if (number == 1)
        return ProcedureStep{
            plan.arm, Posture::Sitting, OperatorPrompt::None, WaitOrigin::EndOfLastReading, plan.seriesRest, number,
            least};
    if (number > least && (!mayExtend || number > longestSeries || !lastTwoDiffer(done))) return std::nullopt;
    return ProcedureStep{plan.arm,       Posture::Sitting, OperatorPrompt::None,   WaitOrigin::EndOfLastReading,
                         plan.seriesGap, number,           std::max(least, number)};
}

std::optional<ProcedureStep> selectProcedureStep(std::initializer_list<ProcedureStep> steps, std::size_t done)
{
    if (done >= steps.size()) return std::nullopt;
    ProcedureStep step = std::span(steps)[done];
    step.number = static_cast<int>(done) + 1;
    step.planned = static_cast<int>(steps.size());
    return step;
}

ProcedureStep makeProcedureStep(Arm arm, Posture posture, OperatorPrompt cue = OperatorPrompt::None,
                                WaitOrigin since = WaitOrigin::EndOfLastReading, Seconds wait = 0)
{
    return {arm, posture, cue, since, wait, 1, {}};
}

} // namespace

int minSeriesLength(Guideline scheme)
{
    return scheme == Guideline::AccAha ? 2 : 3;
}

std::optional<ProcedureStep> nextStep(const ProcedurePlan& plan, std::span<const Vitals> done)
{
    const Arm arm = plan.arm;
    const Arm other = arm == Arm::Left ? Arm::Right : Arm::Left;
    switch (plan.procedure) {
    case ProcedureKind::OfficeSeries: return nextInSeries(plan, done);
    case ProcedureKind::BothArms:
        return selectProcedureStep({makeProcedureStep(arm, plan.posture),
                                    makeProcedureStep(other, plan.posture, OperatorPrompt::ChangeArm, WaitOrigin::Cue)},
                                   done.size());
    case ProcedureKind::Standing:
        return selectProcedureStep(
            {makeProcedureStep(arm, Posture::Supine, OperatorPrompt::None, WaitOrigin::EndOfLastReading, quietRest),
             makeProcedureStep(arm, Posture::Standing, OperatorPrompt::StandUp, WaitOrigin::Cue, 60),
             makeProcedureStep(arm, Posture::Standing, OperatorPrompt::None, WaitOrigin::Cue, 180)},
            done.size());
    case ProcedureKind::Interval:
        return ProcedureStep{arm,
                             plan.posture,
                             OperatorPrompt::None,
                             WaitOrigin::StartOfLastReading,
                             plan.interval,
                             static_cast<int>(done.size()) + 1,
                             {}};
    case ProcedureKind::Single: break;
    }
    return selectProcedureStep({makeProcedureStep(arm, plan.posture)}, done.size());
}

} // namespace sphygma::clinical
