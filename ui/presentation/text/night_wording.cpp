#include "ui/presentation/text/night_wording.h"

#include "ui/presentation/text/device_wording.h"
#include "ui/presentation/text/record_wording.h"
#include "ui/presentation/text/wording.h"

#include <QLocale>

namespace sphygma::ui {

QString NightWording::of(trigger::Signal signal)
{
    using enum trigger::Signal;
    switch (signal) {
    case Spo2: return tr("SpO2");
    case Pulse: return tr("Pulse rate");
    case HeartRate: return tr("Heart rate");
    case Elasticity: return tr("Elasticity (lag of the reflection)");
    case Pwv: return tr("Pulse wave velocity");
    case Compliance: return tr("Compliance (decay time)");
    case Breathing: return tr("Breathing rate");
    case BreathingCycle: return tr("Breathing cycle");
    case Augmentation: return tr("Augmentation");
    }
    return {};
}

QString NightWording::unitOf(trigger::Signal signal)
{
    using enum trigger::Signal;
    switch (signal) {
    case Spo2: return tr("%");
    case Pulse:
    case HeartRate: return tr("/min");
    case Elasticity: return tr("ms");
    case Pwv: return tr("m/s");
    case Compliance: return tr("ms");
    case Breathing: return tr("/min");
    case BreathingCycle: return tr("s");
    case Augmentation: return tr("%");
    }
    return {};
}

QString NightWording::of(trigger::Signal signal, double value)
{
    return Wording::number(value, std::abs(value - std::round(value)) < 0.05 ? 0 : 1) + QChar::Nbsp + unitOf(signal);
}

QString NightWording::of(trigger::Level level)
{
    using enum trigger::Level;
    switch (level) {
    case Min: return tr("Low");
    case Average: return tr("Average");
    case Max: return tr("High");
    }
    return {};
}

QString NightWording::causeOf(const std::optional<records::TriggerTag>& cause)
{
    return cause ? tr("%1: %2", "level: value").arg(of(cause->level), of(cause->signal, cause->value)) : tr("Timed");
}

QString NightWording::of(trigger::Signal signal, const trigger::Baseline& baseline)
{
    return tr("mean %1 %3, SD %2, from %4 of signal")
        .arg(Wording::number(baseline.mean, 1), Wording::number(baseline.sd(), 2), unitOf(signal),
             lengthOf(baseline.learnt));
}

QString NightWording::levelCondition(trigger::Level level)
{
    using enum trigger::Level;
    switch (level) {
    case Min: return tr("below its mean − 2 SD");
    case Average: return tr("within 0.2 SD of its mean");
    case Max: return tr("above its mean + 2 SD");
    }
    return {};
}

QString NightWording::ruleOf(const trigger::Plan& plan)
{
    const trigger::Settings& rule = plan.rule;
    QStringList levels;
    for (const trigger::Level level : rule.levels)
        levels.append(levelCondition(level));
    QStringList sentences{tr("%1 starts a reading %2.").arg(of(plan.choice.signal), levels.join(tr(", or "))),
                          rule.learn > 0 ? tr("It is learnt for the first %1.").arg(lengthOf(rule.learn))
                                         : tr("Its baseline is from an earlier night.")};
    if (rule.learning == trigger::Learning::Always) sentences.append(tr("The baseline goes on learning."));
    if (plan.choice.distance)
        sentences.append(tr("The pulse sites are %1 cm apart.").arg(Wording::number(*plan.choice.distance)));
    sentences.append(tr("Triggers are at least %1 apart.").arg(lengthOf(rule.rest)));
    if (rule.quota) sentences.append(tr("At most %1 of each level.").arg(*rule.quota));
    if (rule.cap) sentences.append(tr("At most %1 in all.").arg(*rule.cap));
    if (plan.timedEvery) sentences.append(tr("A timed reading is due every %1.").arg(lengthOf(*plan.timedEvery)));
    return sentences.join(u' ');
}

QString NightWording::gapPattern(trigger::Lack lack)
{
    using enum trigger::Lack;
    switch (lack) {
    case Device: return tr("No device from %1 to %2 (%3).");
    case Signal: return tr("No signal from %1 to %2 (%3).");
    case Program: return tr("Sphygma was not running from %1 to %2 (%3).");
    }
    return {};
}

QString NightWording::of(const records::Night& night, const trigger::Gap& gap)
{
    return gapPattern(gap.lack).arg(clockOf(timeIn(night, gap.from)), clockOf(timeIn(night, gap.to)),
                                    lengthOf(gap.to - gap.from));
}

QString NightWording::endingName(records::NightEnding ending)
{
    using enum records::NightEnding;
    switch (ending) {
    case Completed: return tr("Completed");
    case Stopped: return tr("Ended early");
    case DeviceFault: return tr("Ended by a fault of the device");
    }
    return {};
}

QString NightWording::endingOf(const records::Night& night)
{
    return night.ending ? endingName(*night.ending) : tr("Not ended");
}

QString NightWording::activityOf(const records::Night& night, const workflows::NightStatus& status)
{
    if (status.order) {
        const QString kind = status.order->trigger ? tr("Triggered reading") : tr("Timed reading");
        return Wording::row(
            {status.order->isRetry ? tr("%1, second try").arg(kind) : kind, DeviceWording::activityOf(status.device)});
    }
    if (!status.device.info) return tr("Waiting for the device");
    if (status.now < night.plan.rule.learn)
        return tr("Learning the signal until %1").arg(clockOf(timeIn(night, night.plan.rule.learn)));
    if (!status.value) return tr("No good signal");
    return status.thresholds ? tr("Watching the signal") : tr("Still learning the signal");
}

QString NightWording::of(trigger::Grade grade)
{
    using enum trigger::Grade;
    switch (grade) {
    case Normal: return tr("normal");
    case Mild: return tr("mild");
    case Moderate: return tr("moderate");
    case Severe: return tr("severe");
    }
    return {};
}

std::vector<NamedFigure> NightWording::of(const trigger::Oximetry& oximetry)
{
    const auto perHour = [](double index) { return tr("%1 /h").arg(Wording::number(index, 1)); };
    return {{tr("Desaturations of 3 %"), perHour(oximetry.indexOf3())},
            {tr("Desaturations of 4 %"), perHour(oximetry.indexOf4())},
            {tr("Time below 90 %"),
             tr("%1 (%2 %)").arg(lengthOf(oximetry.below90), Wording::number(100 * oximetry.shareBelow90(), 1))},
            {tr("Mean SpO2"), of(trigger::Signal::Spo2, oximetry.meanPercent)},
            {tr("Lowest SpO2"), of(trigger::Signal::Spo2, oximetry.lowestPercent)},
            {tr("Valid SpO2"), lengthOf(oximetry.valid)}};
}

QString NightWording::desaturationRule()
{
    return tr("A desaturation is a fall of at least 3 (or 4) points from the preceding peak to the nadir, which lasts "
              "10 s or more. The index counts them per hour of valid signal, not of sleep, and is not an "
              "apnoea-hypopnoea index.") +
           u' ' + oximetryCaveat();
}

QString NightWording::oximetryCaveat()
{
    return tr("Oximetry cannot exclude sleep apnoea.");
}

QString NightWording::lengthOf(Seconds time)
{
    const long minutes = std::lround(time / 60);
    if (time < 120 && std::lround(time) != 60) return tr("%1 s").arg(std::lround(time));
    if (minutes < 60) return tr("%1 min").arg(minutes);
    return minutes % 60 == 0 ? tr("%1 h").arg(minutes / 60) : tr("%1 h %2 min").arg(minutes / 60).arg(minutes % 60);
}

QString NightWording::clockOf(const QDateTime& time)
{
    return QLocale().toString(time.time(), tr("HH:mm"));
}

} // namespace sphygma::ui
