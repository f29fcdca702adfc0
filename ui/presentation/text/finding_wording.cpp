#include "ui/presentation/text/finding_wording.h"

#include "ui/presentation/text/record_wording.h"
#include "ui/presentation/text/wording.h"

namespace sphygma::ui {

QString FindingWording::of(clinical::Scheme scheme)
{
    return wordFor(scheme, {tr("ESC 2024"), tr("ESH 2023"), tr("ACC/AHA")});
}

QString FindingWording::of(clinical::Category category)
{
    return wordFor(category, {tr("Non-elevated"), tr("Optimal"), tr("Normal"), tr("Below the limit"), tr("Elevated"),
                              tr("High-normal"), tr("Hypertension"), tr("Grade 1"), tr("Grade 2"), tr("Grade 3"),
                              tr("Stage 1"), tr("Stage 2"), tr("Low", "blood pressure")});
}

QString FindingWording::of(const clinical::Classification& category)
{
    const QString name = of(category.category);
    return wordFor(category.isolated,
                   {name, tr("%1, isolated systolic").arg(name), tr("%1, isolated diastolic").arg(name)});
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

QString FindingWording::of(std::span<const clinical::Breach> breaches)
{
    QStringList sentences;
    for (const auto& [limit, value, bound] : breaches)
        sentences.append(wordFor(limit, {tr("Systolic %1 is low (limit %2)."), tr("Systolic %1 is high (limit %2)."),
                                         tr("Diastolic %1 is low (limit %2)."), tr("Diastolic %1 is high (limit %2)."),
                                         tr("Pulse %1 is low (limit %2)."), tr("Pulse %1 is high (limit %2).")})
                             .arg(value)
                             .arg(bound));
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
    return wordFor(procedure,
                   {tr("One reading"), tr("Office series"), tr("Both arms"), tr("Lying and standing"), tr("Repeats")});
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

QString FindingWording::sentenceOf(const clinical::ArmDifference& difference)
{
    const QString size = Wording::number(difference.systolic);
    if (!difference.higher) return tr("The arms differ by %1 mmHg systolic. Either can be used.").arg(size);
    return wordFor(*difference.higher,
                   {tr("The left arm is %1 mmHg higher. Repeat to confirm, and use that arm from now on."),
                    tr("The right arm is %1 mmHg higher. Repeat to confirm, and use that arm from now on.")})
        .arg(size);
}

QString FindingWording::sentenceOf(const clinical::StandingResponse& response)
{
    const QString verdict = wordFor(
        response.verdict,
        {response.complete ? tr("No orthostatic hypotension.")
                           : tr("Incomplete: no orthostatic fall in the one standing reading."),
         tr("Orthostatic hypotension."),
         tr("Orthostatic hypotension by the 20 mmHg rule, but not by the 30 mmHg proposed for a high lying pressure."),
         tr("Postural tachycardia, with no orthostatic hypotension.")});
    QString change =
        tr("%1/%2 mmHg, lowest systolic %3")
            .arg(Wording::signedNumber(response.systolicChange), Wording::signedNumber(response.diastolicChange),
                 Wording::number(response.lowestSystolic));
    if (response.pulseChange) change = tr("%1, pulse %2").arg(change, Wording::signedNumber(*response.pulseChange));
    return tr("%1 On standing: %2.").arg(verdict, change);
}

} // namespace sphygma::ui
