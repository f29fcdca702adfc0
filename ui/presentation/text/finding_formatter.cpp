#include "ui/presentation/text/finding_formatter.h"

#include "ui/presentation/text/formatter.h"
#include "ui/presentation/text/record_formatter.h"

namespace sphygma::ui {

QString FindingFormatter::displayName(clinical::Guideline scheme)
{
    using enum clinical::Guideline;
    switch (scheme) {
    case Esc2024: return tr("ESC 2024");
    case Esh2023: return tr("ESH 2023");
    case AccAha: return tr("ACC/AHA");
    }
    return {};
}

QString FindingFormatter::displayName(clinical::Category category)
{
    using enum clinical::Category;
    switch (category) {
    case NonElevated: return tr("Non-elevated");
    case Optimal: return tr("Optimal");
    case Normal: return tr("Normal");
    //: Blood pressure category: below the guideline's hypertension threshold.
    case BelowLimit: return tr("Below threshold");
    case Elevated: return tr("Elevated");
    case HighNormal: return tr("High-normal");
    case Hypertension: return tr("Hypertension");
    case Grade1: return tr("Grade 1");
    case Grade2: return tr("Grade 2");
    case Grade3: return tr("Grade 3");
    case Stage1: return tr("Stage 1");
    case Stage2: return tr("Stage 2");
    case Low: return tr("Low", "blood pressure");
    case Severe: return tr("Severe hypertension");
    }
    return {};
}

QString FindingFormatter::formatClassification(const clinical::Classification& category)
{
    QString name = displayName(category.category);
    using enum clinical::IsolatedHypertension;
    switch (category.isolated) {
    case No: return name;
    //: %1 is a blood pressure category.
    case Systolic: return tr("%1, isolated systolic").arg(name);
    case Diastolic: return tr("%1, isolated diastolic").arg(name);
    }
    return {};
}

QString FindingFormatter::formatGuideline(clinical::Guideline scheme, clinical::MeasurementSetting setting)
{
    return tr("%1, %2", "a scheme, and office or home").arg(displayName(scheme), RecordFormatter::displayName(setting));
}

QString FindingFormatter::formatClassificationBasis(const clinical::Classification& category)
{
    const bool isLow = category.category == clinical::Category::Low;
    switch (category.table) {
    case clinical::ReferenceTable::FourthReport:
        //: PALS and the Fourth Report are paediatric references.
        return isLow ? tr("PALS limit for age") : tr("Fourth Report, median height");
    case clinical::ReferenceTable::Adolescent: return isLow ? tr("PALS limit for age") : tr("AAP 2017, from age 13");
    case clinical::ReferenceTable::Pregnancy: return tr("pregnancy limits");
    case clinical::ReferenceTable::Adult: break;
    }
    if (!isLow) return formatGuideline(category.scheme, category.setting);
    //: %1 is a pressure such as 90/60.
    return tr("below %1")
        .arg(RecordFormatter::formatVitals(
            clinical::Vitals{clinical::lowSystolicBelow, clinical::lowDiastolicBelow, {}, {}}));
}

QString FindingFormatter::formatClassificationWithBasis(const clinical::Classification& category)
{
    //: %1 is a blood pressure category, %2 the guideline that defines it.
    return tr("%1 (%2)").arg(formatClassification(category), formatClassificationBasis(category));
}

QString FindingFormatter::limitViolationTemplate(clinical::VitalLimit limit)
{
    using enum clinical::VitalLimit;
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

QString FindingFormatter::describeLimitViolations(std::span<const clinical::LimitViolation> breaches)
{
    QStringList sentences;
    for (const auto& [limit, value, bound] : breaches)
        sentences.append(limitViolationTemplate(limit).arg(value).arg(bound));
    return sentences.join(u' ');
}

QString FindingFormatter::outsideAlertLimitsText()
{
    return tr("Outside alert limits");
}

QString FindingFormatter::displayName(clinical::ProcedureKind procedure)
{
    using enum clinical::ProcedureKind;
    switch (procedure) {
    case Single: return tr("Single reading");
    case OfficeSeries: return tr("Office series");
    case BothArms: return tr("Both arms");
    //: Procedure: readings taken supine and then standing.
    case Standing: return tr("Orthostatic test");
    //: Procedure: readings repeated at a fixed interval.
    case Interval: return tr("Interval series");
    }
    return {};
}

QString FindingFormatter::describeSeriesResult(const records::SeriesResult& result)
{
    QString text = std::visit([](const auto& finding) { return describeResult(finding); }, result.result);
    //: Ends a sentence; %1 is a blood pressure category.
    if (result.category) text += u' ' + tr("%1.").arg(formatClassificationWithBasis(*result.category));
    if (result.irregular) text += u' ' + tr("The pulse was irregular, so the result is less accurate.");
    return result.simulated ? tr("Simulated: %1").arg(text) : text;
}

QString FindingFormatter::formatHeadline(const records::SeriesResult& result)
{
    using enum clinical::OrthostaticVerdict;
    if (const auto* arms = std::get_if<clinical::ArmDifference>(&result.result); arms != nullptr && arms->higher)
        return tr("The arms differ by %1 mmHg").arg(Formatter::number(arms->systolic));
    const auto* standing = std::get_if<clinical::OrthostaticResponse>(&result.result);
    if (standing == nullptr || standing->verdict == Normal) return {};
    if (standing->verdict == Tachycardia)
        //: %1 is the signed change of the pulse rate.
        return tr("Postural tachycardia: %1 /min").arg(Formatter::signedNumber(standing->pulseChange.value_or(0)));
    //: %1 and %2 are the signed systolic and diastolic changes on standing.
    return tr("Postural drop: %1/%2 mmHg")
        .arg(Formatter::signedNumber(standing->systolicChange), Formatter::signedNumber(standing->diastolicChange));
}

clinical::Severity FindingFormatter::seriesResultSeverity(const records::SeriesResult& result)
{
    const auto* arms = std::get_if<clinical::ArmDifference>(&result.result);
    const auto* standing = std::get_if<clinical::OrthostaticResponse>(&result.result);
    if (standing != nullptr && standing->verdict == clinical::OrthostaticVerdict::Hypotension)
        return clinical::Severity::High;
    if ((arms != nullptr && arms->higher) ||
        (standing != nullptr && standing->verdict != clinical::OrthostaticVerdict::Normal))
        return clinical::Severity::Raised;
    return std::max(result.category ? result.category->severity : clinical::Severity::Fine,
                    result.irregular ? clinical::Severity::Raised : clinical::Severity::Fine);
}

QString FindingFormatter::describeResult(const clinical::SeriesAverage& series)
{
    const QString average = RecordFormatter::formatVitals(series.average);
    const QString text =
        series.averaged == series.taken
            ? tr("Average of %n readings: %1 mmHg.", nullptr, series.taken).arg(average)
            : tr("Average of the last two of %n readings: %1 mmHg.", nullptr, series.taken).arg(average);
    return series.complete ? text : text + u' ' + tr("The series is incomplete.");
}

QString FindingFormatter::higherArmTemplate(clinical::Arm arm)
{
    using enum clinical::Arm;
    switch (arm) {
    case Left:
        return tr("The pressure is %1 mmHg higher in the left arm. Repeat to confirm, and use that arm from now on.");
    case Right:
        return tr("The pressure is %1 mmHg higher in the right arm. Repeat to confirm, and use that arm from now on.");
    }
    return {};
}

QString FindingFormatter::describeResult(const clinical::ArmDifference& difference)
{
    const QString size = Formatter::number(difference.systolic);
    if (!difference.higher)
        return tr("The systolic inter-arm difference is %1 mmHg. Either arm can be used.").arg(size);
    return higherArmTemplate(*difference.higher).arg(size);
}

QString FindingFormatter::orthostaticResultText(clinical::OrthostaticVerdict verdict, bool complete)
{
    using enum clinical::OrthostaticVerdict;
    switch (verdict) {
    case Normal:
        return complete ? tr("No orthostatic hypotension.")
                        : tr("Incomplete: no orthostatic drop in the only standing reading.");
    case Hypotension: return tr("Orthostatic hypotension.");
    case FallFromSupineHypertension:
        return tr("Orthostatic hypotension by the 20 mmHg criterion, but not by the 30 mmHg criterion proposed for "
                  "supine hypertension.");
    case Tachycardia: return tr("Postural tachycardia without orthostatic hypotension.");
    }
    return {};
}

QString FindingFormatter::describeResult(const clinical::OrthostaticResponse& response)
{
    const QString verdict = orthostaticResultText(response.verdict, response.complete);
    QString change =
        //: %1 and %2 are the signed systolic and diastolic changes on standing.
        tr("%1/%2 mmHg, lowest systolic %3")
            .arg(Formatter::signedNumber(response.systolicChange), Formatter::signedNumber(response.diastolicChange),
                 Formatter::number(response.lowestSystolic));
    //: %1 is the change in pressure, %2 the signed change in pulse rate.
    if (response.pulseChange) change = tr("%1, pulse %2").arg(change, Formatter::signedNumber(*response.pulseChange));
    //: %1 is a sentence with the result of the orthostatic test.
    return tr("%1 Change on standing: %2.").arg(verdict, change);
}

} // namespace sphygma::ui
