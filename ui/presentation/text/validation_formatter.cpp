#include "ui/presentation/text/validation_formatter.h"

#include "core/cuff/fitting/criteria.h"
#include "ui/presentation/text/formatter.h"

using namespace Qt::StringLiterals;

namespace sphygma::ui {
namespace {

std::size_t countValidationSubjects(const ValidationComparison& comparison)
{
    return evaluateIsoCriteria(comparison.results.back().validation, Pressure::Systolic).subjects.count;
}

} // namespace

QString ValidationFormatter::profileDisplayName(const std::optional<cuff::Profile>& profile)
{
    //: The built-in analysis profile.
    return profile ? QString::fromStdString(profile->name) : tr("Factory default");
}

ValidationComparison ValidationFormatter::makeComparison(const cuff::ProfileEvaluation& trial, const QString& source)
{
    return {source,
            trial.simulated,
            {{tr("Before: factory default"), trial.before}, {tr("After: cross-validated"), trial.after}}};
}

FormattedTable ValidationFormatter::criteriaTable(const ValidationComparison& comparison)
{
    const auto formatValue = [](std::optional<MmHg> value) { return value ? Formatter::number(*value, 1) : u"–"_s; };
    const auto verdict = [](std::optional<bool> met) {
        if (!met) return u"–"_s;
        //: A validation criterion is fulfilled.
        return *met ? tr("met") : tr("not met");
    };
    FormattedTable table{{tr("Profile"), tr("Pressure"), /*: Column title: mean absolute error. */ tr("MAE"),
                          tr("Bias"), tr("SD"), tr("Criterion 1"),
                          //: Column title: the standard deviation of the subjects' mean errors.
                          tr("Subject SD"),
                          /*: Column title: the largest subject SD that criterion 2 allows. */ tr("SD limit"),
                          tr("Criterion 2")},
                         {}};
    for (const auto& [method, validation] : comparison.results) {
        for (const Pressure pressure : {Pressure::Systolic, Pressure::Diastolic}) {
            const cuff::IsoCriteria criteria = cuff::evaluateIsoCriteria(validation, pressure);
            table.rows.push_back({method, Formatter::displayName(pressure),
                                  formatValue(criteria.readings.meanAbsoluteError), formatValue(criteria.readings.bias),
                                  formatValue(criteria.readings.standardDeviation), verdict(criteria.meetsCriterion1()),
                                  formatValue(criteria.subjects.standardDeviation), formatValue(criteria.subjectLimit),
                                  verdict(criteria.meetsCriterion2())});
        }
    }
    return table;
}

QString ValidationFormatter::describeSampleSize(const ValidationComparison& comparison)
{
    const cuff::Validation& validation = comparison.results.back().validation;
    return tr("Recordings with a reading: %1 of %2. Subjects: %3.")
        .arg(validation.readingCount())
        .arg(validation.outcomes.size())
        .arg(countValidationSubjects(comparison));
}

QString ValidationFormatter::describeLimitations(const ValidationComparison& comparison)
{
    const QString simulated =
        comparison.simulated ? tr("These results come from simulated recordings, not from people.") + u' ' : QString();
    return simulated + (countValidationSubjects(comparison) < cuff::isoMinSubjects
                            ? tr("There are too few subjects to claim accuracy: ISO 81060-2 requires at least %1.")
                                  .arg(cuff::isoMinSubjects)
                            : tr("Meeting the criteria is not a validation: ISO 81060-2 also specifies the subjects "
                                 "and the procedure."));
}

QString ValidationFormatter::explainCriteria()
{
    return tr("Errors are reading minus reference, in mmHg; MAE is the mean absolute error. Criterion 1: a bias within "
              "±5 and an SD of at most 8. Criterion 2: the SD of the subjects' mean errors is small enough that, with "
              "the observed bias, 85 % of a normal distribution lies within ±10. Both criteria are as usually quoted "
              "for ISO 81060-2, and have not been checked against the text of the standard.");
}

} // namespace sphygma::ui
