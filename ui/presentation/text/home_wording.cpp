#include "ui/presentation/text/home_wording.h"

#include "ui/presentation/text/record_wording.h"

namespace sphygma::ui {

QString HomeWording::treatedVerdict(records::Phenotype phenotype)
{
    using enum records::Phenotype;
    switch (phenotype) {
    case Normal: return tr("Fits controlled hypertension");
    case WhiteCoat: return tr("Fits a white-coat effect");
    case Masked: return tr("Fits masked uncontrolled hypertension");
    case Sustained: return tr("Fits uncontrolled hypertension");
    }
    return {};
}

QString HomeWording::untreatedVerdict(records::Phenotype phenotype)
{
    using enum records::Phenotype;
    switch (phenotype) {
    case Normal: return tr("No hypertension in the office or at home");
    case WhiteCoat: return tr("Fits white-coat hypertension");
    case Masked: return tr("Fits masked hypertension");
    case Sustained: return tr("Fits sustained hypertension");
    }
    return {};
}

QString HomeWording::verdictOf(const records::HomeWeek& week)
{
    if (!week.phenotype) return {};
    return week.treated ? treatedVerdict(*week.phenotype) : untreatedVerdict(*week.phenotype);
}

clinical::Severity HomeWording::severityOf(const records::HomeWeek& week)
{
    using enum clinical::Severity;
    return std::array{Fine, Raised, High, High}.at(
        std::to_underlying(week.phenotype.value_or(records::Phenotype::Normal)));
}

QString HomeWording::of(const records::HomeWeek& week)
{
    const QString period = RecordWording::of(week.period);
    const QString rule = week.firstDayDropped ? tr("without the first day") : tr("with the first day");
    const QString readings = tr("readings: %1, days: %2").arg(week.readings).arg(week.days);
    if (!week.average)
        return tr("No home average for %1: it takes %2 readings on %3 days, %4 (%5).")
            .arg(period)
            .arg(records::leastHomeReadings)
            .arg(records::leastHomeDays)
            .arg(rule, readings);
    QStringList sentences{
        tr("Home average %1, %2, %3 (%4).").arg(RecordWording::of(week.average->vitals), period, rule, readings)};
    if (!week.morningsAndEvenings) sentences.append(tr("It lacks mornings or evenings."));
    sentences.append(
        week.office
            ? tr("Office %1 (readings: %2).").arg(RecordWording::of(week.office->vitals)).arg(week.office->count)
            : tr("There is no office reading to compare it with, within %1 days and under the same medication.")
                  .arg(records::officeReachDays));
    if (week.treated && week.phenotype) sentences.append(tr("Taken as treated, since medication is noted."));
    return sentences.join(u' ');
}

} // namespace sphygma::ui
