#include "ui/presentation/text/procedure_formatter.h"

#include "ui/presentation/text/finding_formatter.h"
#include "ui/presentation/text/formatter.h"
#include "ui/presentation/text/record_formatter.h"

namespace sphygma::ui {

ProcedureGuidance ProcedureFormatter::makeGuidance(const clinical::ProcedureSchedule& schedule, Seconds now)
{
    const clinical::ProcedureStep& step = schedule.step();
    const auto left = static_cast<int>(std::ceil(schedule.timeLeft(now)));
    const QString number =
        //: %1 is the number of the current reading, %2 the number planned.
        step.planned ? tr("reading %1 of %2").arg(step.number).arg(*step.planned)
                     : /*: %1 is the number of the current reading. */ tr("reading %1").arg(step.number);
    return {left > 0 ? Formatter::formatMinutesSeconds(left) : QString(),
            Formatter::joinItems({FindingFormatter::displayName(schedule.plan().procedure), number,
                                  RecordFormatter::displayName(step.arm), RecordFormatter::displayName(step.posture)}),
            currentInstruction(schedule, now)};
}

QString ProcedureFormatter::restInstruction(clinical::Posture posture)
{
    using enum clinical::Posture;
    switch (posture) {
    case Sitting: return tr("Rest: back and arm supported, cuff at heart level, feet flat, no talking.");
    case Supine: return tr("Rest supine, without talking.");
    case Standing: return tr("Keep standing, with the arm supported. Stop if the patient feels faint.");
    }
    return {};
}

QString ProcedureFormatter::currentInstruction(const clinical::ProcedureSchedule& schedule, Seconds now)
{
    using enum clinical::ProcedureSchedule::State;
    const clinical::ProcedureStep& step = schedule.step();
    if (schedule.state() == Measuring) return tr("The patient should not talk or move.");
    if (schedule.state() == AwaitingRepeat)
        return tr(
            "No reliable reading was obtained. Check the cuff and repeat, or measure manually and enter the result.");
    if (schedule.state() == AwaitingConfirmation)
        return step.cue == clinical::OperatorPrompt::StandUp
                   ? tr("Help the patient to stand up, and continue as soon as they are standing. Stop if they feel "
                        "faint.")
                   //: %1 is "left arm" or "right arm".
                   : tr("Move the cuff to the %1, then continue.").arg(RecordFormatter::displayName(step.arm));
    if (schedule.isDue(now)) return tr("The reading is due. Without a device, measure manually and enter the result.");
    if (schedule.plan().procedure == clinical::ProcedureKind::Interval)
        return tr("The cuff inflates automatically. Check the arm from time to time.");
    if (!schedule.plan().seriesLength && step.number > clinical::minSeriesLength(schedule.plan().scheme) &&
        step.posture == clinical::Posture::Sitting)
        return tr("The last two readings differ by more than 10 mmHg, so another one is taken.");
    return restInstruction(step.posture);
}

QString ProcedureFormatter::cuffSizeAdvice(std::optional<Centimetres> armCircumference,
                                           std::optional<clinical::CuffSize> chosen)
{
    if (chosen && !isUpperArmCuff(*chosen))
        return tr("The categories and alert limits are meant for the upper arm. Readings elsewhere may differ.");
    if (!armCircumference)
        return tr("Arm circumference unknown. A cuff that is too small reads high; one that is too large reads low.");
    const QString size = Formatter::number(*armCircumference);
    const auto advised = clinical::recommendedCuffSize(*armCircumference);
    if (!advised) return tr("No upper-arm cuff fits an arm circumference of %1 cm.").arg(size);
    //: %2 is the recommended cuff size.
    if (!chosen || chosen == advised)
        return tr("Cuff for an arm of %1 cm: %2.").arg(size, RecordFormatter::displayName(*advised));
    return (armRangeForCuff(*chosen).to < *armCircumference
                ? tr("This cuff is too small for an arm of %1 cm, and will read high. Use: %2.")
                : tr("This cuff is too large for an arm of %1 cm, and will read low. Use: %2."))
        .arg(size, RecordFormatter::displayName(*advised));
}

} // namespace sphygma::ui
