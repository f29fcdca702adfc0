#include "ui/presentation/text/finding_wording.h"

#include "ui/presentation/text/record_wording.h"
#include "ui/presentation/text/wording.h"

namespace sphygma::ui {

QString FindingWording::of(clinical::Scheme scheme)
{
    using enum clinical::Scheme;
    switch (scheme) {
    case Esc2024: return tr("ESC 2024");
    case Esh2023: return tr("ESH 2023");
    case AccAha: return tr("ACC/AHA");
    }
    return {};
}

QString FindingWording::of(clinical::Category category)
{
    using enum clinical::Category;
    switch (category) {
    case NonElevated: return tr("Non-elevated");
    case Optimal: return tr("Optimal");
    case Normal: return tr("Normal");
    case BelowLimit: return tr("Below the limit");
    case Elevated: return tr("Elevated");
    case HighNormal: return tr("High-normal");
    case Hypertension: return tr("Hypertension");
    case Grade1: return tr("Grade 1");
    case Grade2: return tr("Grade 2");
    case Grade3: return tr("Grade 3");
    case Stage1: return tr("Stage 1");
    case Stage2: return tr("Stage 2");
    case Low: return tr("Low", "blood pressure");
    }
    return {};
}

QString FindingWording::of(const clinical::Classification& category)
{
    QString name = of(category.category);
    using enum clinical::Isolated;
    switch (category.isolated) {
    case No: return name;
    case Systolic: return tr("%1, isolated systolic").arg(name);
    case Diastolic: return tr("%1, isolated diastolic").arg(name);
    }
    return {};
}

QString FindingWording::limitsOf(clinical::Scheme scheme, clinical::Setting setting)
{
    return tr("%1, %2", "a scheme, and office or home").arg(of(scheme), RecordWording::of(setting));
}

QString FindingWording::basisOf(const clinical::Classification& category)
{
    if (category.category != clinical::Category::Low) return limitsOf(category.scheme, category.setting);
    return tr("below %1")
        .arg(RecordWording::of(clinical::Vitals{clinical::lowSystolicBelow, clinical::lowDiastolicBelow, {}, {}}));
}

QString FindingWording::inFull(const clinical::Classification& category)
{
    return tr("%1 (%2)").arg(of(category), basisOf(category));
}

QString FindingWording::breachPattern(clinical::Limit limit)
{
    using enum clinical::Limit;
    switch (limit) {
    case SystolicLow: return tr("Systolic %1 is low (limit %2).");
    case SystolicHigh: return tr("Systolic %1 is high (limit %2).");
    case DiastolicLow: return tr("Diastolic %1 is low (limit %2).");
    case DiastolicHigh: return tr("Diastolic %1 is high (limit %2).");
    case PulseLow: return tr("Pulse %1 is low (limit %2).");
    case PulseHigh: return tr("Pulse %1 is high (limit %2).");
    }
    return {};
}

QString FindingWording::of(std::span<const clinical::Breach> breaches)
{
    QStringList sentences;
    for (const auto& [limit, value, bound] : breaches)
        sentences.append(breachPattern(limit).arg(value).arg(bound));
    return sentences.join(u' ');
}

QString FindingWording::beyondAlertLimit()
{
    return tr("Beyond an alert limit");
}

QString FindingWording::of(const records::Alert& alert)
{
    QStringList sentences{of(alert.breaches)};
    if (alert.reading.doubtful) sentences.append(tr("The reading is doubtful."));
    if (alert.reading.status == records::Status::Amended) sentences.append(tr("The reading was amended."));
    if (alert.reading.status == records::Status::EnteredInError) sentences.append(tr("It was entered in error."));
    return sentences.join(u' ');
}

QString FindingWording::of(clinical::Procedure procedure)
{
    using enum clinical::Procedure;
    switch (procedure) {
    case Single: return tr("One reading");
    case OfficeSeries: return tr("Office series");
    case BothArms: return tr("Both arms");
    case Standing: return tr("Lying and standing");
    case Interval: return tr("Repeats");
    }
    return {};
}

QString FindingWording::of(const records::SeriesFinding& found)
{
    QString text = std::visit([](const auto& finding) { return sentenceOf(finding); }, found.finding);
    if (found.category) text += u' ' + tr("%1.").arg(inFull(*found.category));
    return found.simulated ? tr("Simulated: %1").arg(text) : text;
}

clinical::Severity FindingWording::severityOf(const records::SeriesFinding& found)
{
    const auto* arms = std::get_if<clinical::ArmDifference>(&found.finding);
    const auto* standing = std::get_if<clinical::StandingResponse>(&found.finding);
    if ((arms != nullptr && arms->higher) ||
        (standing != nullptr && standing->verdict != clinical::Orthostasis::Normal))
        return clinical::Severity::Raised;
    return found.category ? found.category->severity : clinical::Severity::Fine;
}

QString FindingWording::sentenceOf(const clinical::SeriesAverage& series)
{
    const QString average = RecordWording::of(series.average);
    const QString text =
        series.averaged == series.taken
            ? tr("Average %1 mmHg, of %n readings.", nullptr, series.taken).arg(average)
            : tr("Average %1 mmHg, of the last two of %n readings.", nullptr, series.taken).arg(average);
    return series.complete ? text : text + u' ' + tr("The series is incomplete.");
}

QString FindingWording::higherArmPattern(clinical::Arm arm)
{
    using enum clinical::Arm;
    switch (arm) {
    case Left: return tr("The left arm is %1 mmHg higher. Repeat to confirm, and use that arm from now on.");
    case Right: return tr("The right arm is %1 mmHg higher. Repeat to confirm, and use that arm from now on.");
    }
    return {};
}

QString FindingWording::sentenceOf(const clinical::ArmDifference& difference)
{
    const QString size = Wording::number(difference.systolic);
    if (!difference.higher) return tr("The arms differ by %1 mmHg systolic. Either can be used.").arg(size);
    return higherArmPattern(*difference.higher).arg(size);
}

QString FindingWording::standingVerdict(clinical::Orthostasis verdict, bool complete)
{
    using enum clinical::Orthostasis;
    switch (verdict) {
    case Normal:
        return complete ? tr("No orthostatic hypotension.")
                        : tr("Incomplete: no orthostatic fall in the one standing reading.");
    case Hypotension: return tr("Orthostatic hypotension.");
    case FallFromHigh:
        return tr(
            "Orthostatic hypotension by the 20 mmHg rule, but not by the 30 mmHg proposed for a high lying pressure.");
    case Tachycardia: return tr("Postural tachycardia, with no orthostatic hypotension.");
    }
    return {};
}

QString FindingWording::sentenceOf(const clinical::StandingResponse& response)
{
    const QString verdict = standingVerdict(response.verdict, response.complete);
    QString change =
        tr("%1/%2 mmHg, lowest systolic %3")
            .arg(Wording::signedNumber(response.systolicChange), Wording::signedNumber(response.diastolicChange),
                 Wording::number(response.lowestSystolic));
    if (response.pulseChange) change = tr("%1, pulse %2").arg(change, Wording::signedNumber(*response.pulseChange));
    return tr("%1 On standing: %2.").arg(verdict, change);
}

} // namespace sphygma::ui
