#include "core/clinical/procedures.h"

#include <cmath>

namespace sphygma::clinical {
namespace {

constexpr Seconds quietRest = 300;
constexpr Seconds gapInSeries = 60;
constexpr int longestSeries = 6;

bool lastTwoDiffer(std::span<const Vitals> done)
{
    constexpr MmHg tolerated = 10;
    const Vitals last = shown(done.back());
    const Vitals before = shown(done[done.size() - 2]);
    return std::abs(last.systolic - before.systolic) > tolerated ||
           std::abs(last.diastolic - before.diastolic) > tolerated;
}

std::optional<Step> nextInSeries(const ProcedurePlan& plan, std::span<const Vitals> done)
{
    const int number = static_cast<int>(done.size()) + 1;
    const int least = seriesLengthOf(plan.scheme);
    if (number == 1)
        return Step{plan.arm, Posture::Sitting, Cue::None, Since::EndOfLastReading, quietRest, number, least};
    if (number > least && (plan.scheme != Scheme::Esc2024 || number > longestSeries || !lastTwoDiffer(done)))
        return std::nullopt;
    return Step{plan.arm, Posture::Sitting,       Cue::None, Since::EndOfLastReading, gapInSeries,
                number,   std::max(least, number)};
}

std::optional<Step> stepAmong(std::initializer_list<Step> steps, std::size_t done)
{
    if (done >= steps.size()) return std::nullopt;
    Step step = std::span(steps)[done];
    step.number = static_cast<int>(done) + 1;
    step.planned = static_cast<int>(steps.size());
    return step;
}

Step stepOf(Arm arm, Posture posture, Cue cue = Cue::None, Since since = Since::EndOfLastReading, Seconds wait = 0)
{
    return {arm, posture, cue, since, wait, 1, {}};
}

} // namespace

int seriesLengthOf(Scheme scheme)
{
    return scheme == Scheme::AccAha ? 2 : 3;
}

std::optional<Step> nextStep(const ProcedurePlan& plan, std::span<const Vitals> done)
{
    const Arm arm = plan.arm;
    const Arm other = arm == Arm::Left ? Arm::Right : Arm::Left;
    switch (plan.procedure) {
    case Procedure::OfficeSeries: return nextInSeries(plan, done);
    case Procedure::BothArms:
        return stepAmong({stepOf(arm, plan.posture), stepOf(other, plan.posture, Cue::ChangeArm, Since::Cue)},
                         done.size());
    case Procedure::Standing:
        return stepAmong({stepOf(arm, Posture::Lying, Cue::None, Since::EndOfLastReading, quietRest),
                          stepOf(arm, Posture::Standing, Cue::StandUp, Since::Cue, 60),
                          stepOf(arm, Posture::Standing, Cue::None, Since::Cue, 180)},
                         done.size());
    case Procedure::Interval:
        return Step{
            arm, plan.posture, Cue::None, Since::StartOfLastReading, plan.interval, static_cast<int>(done.size()) + 1,
            {}};
    case Procedure::Single: break;
    }
    return stepAmong({stepOf(arm, plan.posture)}, done.size());
}

} // namespace sphygma::clinical
