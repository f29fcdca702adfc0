#include "ui/presentation/text/round_wording.h"

#include "ui/presentation/text/finding_wording.h"
#include "ui/presentation/text/record_wording.h"
#include "ui/presentation/text/wording.h"

namespace sphygma::ui {

Guidance RoundWording::of(const clinical::Schedule& schedule, Seconds now)
{
    const clinical::Step& step = schedule.step();
    const auto left = static_cast<int>(std::ceil(schedule.timeLeft(now)));
    const QString number =
        step.planned ? tr("reading %1 of %2").arg(step.number).arg(*step.planned) : tr("reading %1").arg(step.number);
    return {left > 0 ? Wording::minutesOf(left) : QString(),
            Wording::row({FindingWording::of(schedule.plan().procedure), number, RecordWording::of(step.arm),
                          RecordWording::of(step.posture)}),
            instructionOf(schedule, now)};
}

QString RoundWording::restInstruction(clinical::Posture posture)
{
    using enum clinical::Posture;
    switch (posture) {
    case Sitting: return tr("Rest: back and arm supported, cuff at heart level, feet flat, no talking.");
    case Lying: return tr("Rest lying flat, with no talking.");
    case Standing: return tr("Keep standing, with the arm supported. Stop if the patient feels faint.");
    }
    return {};
}

QString RoundWording::instructionOf(const clinical::Schedule& schedule, Seconds now)
{
    using enum clinical::Schedule::State;
    const clinical::Step& step = schedule.step();
    if (schedule.state() == Measuring) return tr("No talking, and no moving.");
    if (schedule.state() == AwaitingRepeat)
        return tr("That gave no reading to rely on. Check the cuff and repeat it, or take it by hand and type it in.");
    if (schedule.state() == AwaitingCue)
        return step.cue == clinical::Cue::StandUp
                   ? tr("Help the patient up, and continue as soon as they stand. Stop if they feel faint.")
                   : tr("Move the cuff to the %1, then continue.").arg(RecordWording::of(step.arm));
    if (schedule.isDue(now)) return tr("The reading is due. With no device, take it by hand and type it in.");
    if (schedule.plan().procedure == clinical::Procedure::Interval)
        return tr("The cuff inflates by itself. Look at the arm now and then.");
    if (step.number > clinical::seriesLengthOf(schedule.plan().scheme) && step.posture == clinical::Posture::Sitting)
        return tr("The last two differ by more than 10 mmHg, so one more is taken.");
    return restInstruction(step.posture);
}

QString RoundWording::adviceOn(std::optional<Centimetres> arm, std::optional<clinical::CuffSize> chosen)
{
    if (!arm) return tr("The arm's size is not known. A cuff that is too small reads high, one too large reads low.");
    const QString size = Wording::number(*arm);
    const auto advised = clinical::cuffFor(*arm);
    if (!advised) return tr("No adult cuff is made for an arm of %1 cm.").arg(size);
    if (!chosen || chosen == advised) return tr("Cuff for an arm of %1 cm: %2.").arg(size, RecordWording::of(*advised));
    return (*chosen < *advised ? tr("This cuff is too small for an arm of %1 cm, and will read high. Use: %2.")
                               : tr("This cuff is too large for an arm of %1 cm, and will read low. Use: %2."))
        .arg(size, RecordWording::of(*advised));
}

} // namespace sphygma::ui
