#include "ui/presentation/text/night_formatter.h"

#include "ui/presentation/text/device_formatter.h"
#include "ui/presentation/text/formatter.h"
#include "ui/presentation/text/record_formatter.h"

#include <QLocale>

namespace sphygma::ui {

QString NightFormatter::displayName(trigger::TriggerSignal signal)
{
    using enum trigger::TriggerSignal;
    switch (signal) {
    case Spo2: return tr("SpO2");
    case PulseRate: return tr("Pulse rate");
    case HeartRate: return tr("Heart rate");
    case Elasticity: return tr("Elasticity (reflection delay)");
    case Pwv: return tr("Pulse wave velocity");
    case Compliance: return tr("Compliance (decay time)");
    case RespiratoryRate: return tr("Respiratory rate");
    case BreathDuration: return tr("Respiratory cycle");
    //: Trigger signal: the augmentation of the pulse wave by its reflection.
    case Augmentation: return tr("Augmentation");
    }
    return {};
}

QString NightFormatter::unitText(trigger::TriggerSignal signal)
{
    using enum trigger::TriggerSignal;
    switch (signal) {
    case Spo2: return tr("%");
    case PulseRate:
    case HeartRate: return tr("/min");
    case Elasticity: return tr("ms");
    case Pwv: return tr("m/s");
    case Compliance: return tr("ms");
    case RespiratoryRate: return tr("/min");
    //: Unit: seconds.
    case BreathDuration: return tr("s");
    case Augmentation: return tr("%");
    }
    return {};
}

QString NightFormatter::formatValue(trigger::TriggerSignal signal, double value)
{
    return Formatter::number(value, std::abs(value - std::round(value)) < 0.05 ? 0 : 1) + QChar::Nbsp +
           unitText(signal);
}

QString NightFormatter::displayName(trigger::TriggerLevel level)
{
    using enum trigger::TriggerLevel;
    switch (level) {
    //: Level of the trigger signal relative to its baseline.
    case Min: return tr("Low");
    //: Level of the trigger signal relative to its baseline (adjective).
    case Average: return tr("Average");
    //: Level of the trigger signal relative to its baseline.
    case Max: return tr("High");
    }
    return {};
}

QString NightFormatter::formatTriggerCause(const std::optional<records::TriggerTag>& cause)
{
    return cause ? tr("%1: %2", "level: value").arg(displayName(cause->level), formatValue(cause->signal, cause->value))
                 : /*: A reading taken at a fixed interval, not triggered by the signal. */ tr("Scheduled");
}

QString NightFormatter::describeBaseline(trigger::TriggerSignal signal, const trigger::Baseline& baseline)
{
    //: %1 is the mean, %2 the standard deviation, %3 the unit and %4 a duration.
    return tr("mean %1 %3, SD %2, from %4 of signal")
        .arg(Formatter::number(baseline.mean, 1), Formatter::number(baseline.sd(), 2), unitText(signal),
             formatDuration(baseline.learnt));
}

QString NightFormatter::levelCondition(trigger::TriggerLevel level)
{
    using enum trigger::TriggerLevel;
    switch (level) {
    case Min: return tr("below its mean − 2 SD");
    case Average: return tr("within 0.2 SD of its mean");
    case Max: return tr("above its mean + 2 SD");
    }
    return {};
}

QString NightFormatter::describePlan(const trigger::NightPlan& plan)
{
    const trigger::TriggerSettings& rule = plan.rule;
    QStringList levels;
    for (const trigger::TriggerLevel level : rule.levels)
        levels.append(levelCondition(level));
    //: %1 is the name of the signal; %2 lists conditions such as "below its mean − 2 SD".
    QStringList sentences{
        tr("%1 triggers a reading when it is %2.").arg(displayName(plan.choice.signal), levels.join(tr(", or "))),
        //: %1 is a duration.
        rule.learn > 0 ? tr("The baseline is learnt during the first %1.").arg(formatDuration(rule.learn))
                       : tr("The baseline is taken from an earlier night.")};
    if (rule.learning == trigger::LearningMode::Always) sentences.append(tr("The baseline is updated continuously."));
    if (plan.choice.distance)
        sentences.append(tr("The pulse sites are %1 cm apart.").arg(Formatter::number(*plan.choice.distance)));
    //: %1 is a duration.
    sentences.append(tr("Triggers are at least %1 apart.").arg(formatDuration(rule.rest)));
    if (rule.quota) sentences.append(tr("Maximum number of triggers per level: %1.").arg(*rule.quota));
    if (rule.cap) sentences.append(tr("Maximum number of triggers in total: %1.").arg(*rule.cap));
    //: %1 is a duration.
    if (plan.timedEvery)
        sentences.append(tr("A scheduled reading is due every %1.").arg(formatDuration(*plan.timedEvery)));
    return sentences.join(u' ');
}

QString NightFormatter::gapTemplate(trigger::GapCause cause)
{
    using enum trigger::GapCause;
    switch (cause) {
    //: %1 and %2 are times of day, %3 is a duration.
    case Device: return tr("Device disconnected from %1 to %2 (%3).");
    //: %1 and %2 are times of day, %3 is a duration.
    case Signal: return tr("No signal from %1 to %2 (%3).");
    //: %1 and %2 are times of day, %3 is a duration.
    case Program: return tr("Sphygma was not running from %1 to %2 (%3).");
    }
    return {};
}

QString NightFormatter::describeGap(const records::Night& night, const trigger::MonitoringGap& gap)
{
    return gapTemplate(gap.lack).arg(formatTimeOfDay(toWallClockTime(night, gap.from)),
                                     formatTimeOfDay(toWallClockTime(night, gap.to)),
                                     formatDuration(gap.to - gap.from));
}

QString NightFormatter::endingName(records::NightEndReason ending)
{
    using enum records::NightEndReason;
    switch (ending) {
    //: How a nocturnal monitoring session ended.
    case Completed: return tr("Completed");
    case Stopped: return tr("Ended early");
    case DeviceFault: return tr("Ended by a device fault");
    }
    return {};
}

QString NightFormatter::describeEnding(const records::Night& night)
{
    //: The nocturnal monitoring session has no recorded end.
    return night.ending ? endingName(*night.ending) : tr("Not ended");
}

QString NightFormatter::describeActivity(const records::Night& night, const workflows::NightStatus& status)
{
    if (status.order) {
        const QString kind = status.order->trigger ? tr("Triggered reading") : tr("Scheduled reading");
        return Formatter::joinItems(
            //: %1 is "Triggered reading" or "Scheduled reading".
            {status.order->isRetry ? tr("%1, second attempt").arg(kind) : kind,
             DeviceFormatter::describeActivity(status.device)});
    }
    if (!status.device.info) return tr("Waiting for the device");
    if (status.now < night.plan.rule.learn)
        //: %1 is a time of day.
        return tr("Learning the baseline until %1").arg(formatTimeOfDay(toWallClockTime(night, night.plan.rule.learn)));
    if (!status.value) return tr("No usable signal");
    return status.thresholds ? tr("Monitoring the signal") : tr("Still learning the baseline");
}

QString NightFormatter::displayName(trigger::DesaturationSeverity grade)
{
    using enum trigger::DesaturationSeverity;
    switch (grade) {
    //: Severity grade of the oxygen desaturation index.
    case Normal: return tr("normal");
    //: Severity grade of the oxygen desaturation index.
    case Mild: return tr("mild");
    //: Severity grade of the oxygen desaturation index.
    case Moderate: return tr("moderate");
    //: Severity grade of the oxygen desaturation index.
    case Severe: return tr("severe");
    }
    return {};
}

std::vector<LabeledValue> NightFormatter::formatOximetry(const trigger::OximetrySummary& oximetry)
{
    //: Events per hour.
    const auto perHour = [](double index) { return tr("%1 /h").arg(Formatter::number(index, 1)); };
    //: Oxygen desaturation index for drops of at least 3 percentage points.
    return {
        {tr("ODI3"), perHour(oximetry.odi3())},
        //: Oxygen desaturation index for drops of at least 4 percentage points.
        {tr("ODI4"), perHour(oximetry.odi4())},
        {tr("Time below 90 % (T90)"),
         //: %1 is a duration, %2 its percentage of the valid recording time.
         tr("%1 (%2 %)").arg(formatDuration(oximetry.below90), Formatter::number(100 * oximetry.fractionBelow90(), 1))},
        {tr("Mean SpO2"), formatValue(trigger::TriggerSignal::Spo2, oximetry.meanPercent)},
        {tr("Lowest SpO2"), formatValue(trigger::TriggerSignal::Spo2, oximetry.lowestPercent)},
        {tr("Valid SpO2 time"), formatDuration(oximetry.valid)}};
}

QString NightFormatter::desaturationDefinition()
{
    return tr("A desaturation is a drop of at least 3 (ODI3) or 4 (ODI4) percentage points from the preceding peak to "
              "the nadir, lasting 10 s or more. The oxygen desaturation index (ODI) counts them per hour of valid "
              "signal, not of sleep, and is not an apnoea-hypopnoea index.") +
           u' ' + oximetryCaveat();
}

QString NightFormatter::oximetryCaveat()
{
    return tr("Oximetry cannot exclude sleep apnoea.");
}

QString NightFormatter::formatDuration(Seconds time)
{
    const long minutes = std::lround(time / 60);
    if (time < 120 && std::lround(time) != 60) return tr("%1 s").arg(std::lround(time));
    if (minutes < 60) return tr("%1 min").arg(minutes);
    return minutes % 60 == 0 ? tr("%1 h").arg(minutes / 60) : tr("%1 h %2 min").arg(minutes / 60).arg(minutes % 60);
}

QString NightFormatter::formatTimeOfDay(const QDateTime& time)
{
    //: Time format; see QTime::toString.
    return QLocale().toString(time.time(), tr("HH:mm"));
}

} // namespace sphygma::ui
