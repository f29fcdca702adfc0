#include "ui/presentation/text/home_monitoring_formatter.h"

#include "ui/presentation/text/record_formatter.h"

namespace sphygma::ui {

QString HomeMonitoringFormatter::treatedPhenotypeText(records::Phenotype phenotype)
{
    using enum records::Phenotype;
    switch (phenotype) {
    case Normal: return tr("Consistent with controlled hypertension");
    case WhiteCoat: return tr("Consistent with a white-coat effect");
    case Masked: return tr("Consistent with masked uncontrolled hypertension");
    case Sustained: return tr("Consistent with uncontrolled hypertension");
    }
    return {};
}

QString HomeMonitoringFormatter::untreatedPhenotypeText(records::Phenotype phenotype)
{
    using enum records::Phenotype;
    switch (phenotype) {
    case Normal: return tr("No hypertension in the office or at home");
    case WhiteCoat: return tr("Consistent with white-coat hypertension");
    case Masked: return tr("Consistent with masked hypertension");
    case Sustained: return tr("Consistent with sustained hypertension");
    }
    return {};
}

QString HomeMonitoringFormatter::describePhenotype(const records::HomeWeek& week)
{
    if (!week.phenotype) return {};
    return week.treated ? treatedPhenotypeText(*week.phenotype) : untreatedPhenotypeText(*week.phenotype);
}

clinical::Severity HomeMonitoringFormatter::phenotypeSeverity(const records::HomeWeek& week)
{
    using enum clinical::Severity;
    return std::array{Fine, Raised, High, High}.at(
        std::to_underlying(week.phenotype.value_or(records::Phenotype::Normal)));
}

QString HomeMonitoringFormatter::describeWeek(const records::HomeWeek& week)
{
    const QString period = RecordFormatter::formatPeriod(week.period);
    const QString rule = week.firstDayDropped ? tr("excluding the first day") : tr("including the first day");
    const QString readings = tr("readings: %1, days: %2").arg(week.readings).arg(week.days);
    if (!week.average)
        //: %1 is a date range, %4 says whether the first day counts, %5 gives the actual numbers of readings and days.
        return tr("No home average for %1: at least %2 readings on %3 days are required, %4 (%5).")
            .arg(period)
            .arg(records::minHomeReadings)
            .arg(records::minHomeDays)
            .arg(rule, readings);
    QStringList sentences{
        //: %1 is the pressure, %2 a date range, %3 says whether the first day counts, %4 gives the numbers of readings
        //: and days.
        tr("Home average %1, %2, %3 (%4).")
            .arg(RecordFormatter::formatVitals(week.average->vitals), period, rule, readings)};
    if (!week.morningsAndEvenings) sentences.append(tr("Morning or evening readings are missing."));
    sentences.append(
        week.office ? tr("Office average %1 (readings: %2).")
                          .arg(RecordFormatter::formatVitals(week.office->vitals))
                          .arg(week.office->count)
                    : tr("No office reading within %1 days and on the same medication is available for comparison.")
                          .arg(records::officeComparisonDays));
    if (week.treated && week.phenotype)
        sentences.append(tr("The patient is considered treated because medication is recorded."));
    return sentences.join(u' ');
}

} // namespace sphygma::ui
