#include "ui/presentation/text/validation_wording.h"

#include "core/cuff/fitting/criteria.h"
#include "ui/presentation/text/wording.h"

using namespace Qt::StringLiterals;

namespace sphygma::ui {
namespace {

std::size_t subjectsIn(const Comparison& comparison)
{
    return criteriaOf(comparison.scorings.back().validation, Pressure::Systolic).subjects.count;
}

} // namespace

QString ValidationWording::nameOf(const std::optional<cuff::Profile>& profile)
{
    return profile ? QString::fromStdString(profile->name) : tr("As shipped");
}

Comparison ValidationWording::comparisonOf(const cuff::ProfileTrial& trial, const QString& source)
{
    return {source,
            trial.simulated,
            {{tr("Before: as shipped"), trial.before}, {tr("After: cross-validated"), trial.after}}};
}

WordTable ValidationWording::criteriaOf(const Comparison& comparison)
{
    const auto figure = [](std::optional<MmHg> value) { return value ? Wording::number(*value, 1) : u"–"_s; };
    const auto verdict = [](std::optional<bool> met) {
        if (!met) return u"–"_s;
        return *met ? tr("met") : tr("not met");
    };
    WordTable table{{tr("Profile"), tr("Pressure"), tr("MAE"), tr("Bias"), tr("SD"), tr("Criterion 1"),
                     tr("Subject SD"), tr("Its limit"), tr("Criterion 2")},
                    {}};
    for (const auto& [method, validation] : comparison.scorings) {
        for (const Pressure pressure : {Pressure::Systolic, Pressure::Diastolic}) {
            const cuff::Criteria found = cuff::criteriaOf(validation, pressure);
            table.rows.push_back({method, Wording::of(pressure), figure(found.readings.meanAbsoluteError),
                                  figure(found.readings.bias), figure(found.readings.standardDeviation),
                                  verdict(found.meetsFirst()), figure(found.subjects.standardDeviation),
                                  figure(found.subjectLimit), verdict(found.meetsSecond())});
        }
    }
    return table;
}

QString ValidationWording::extentOf(const Comparison& comparison)
{
    const cuff::Validation& validation = comparison.scorings.back().validation;
    return tr("Recordings read: %1 of %2. Subjects: %3.")
        .arg(validation.readCount())
        .arg(validation.outcomes.size())
        .arg(subjectsIn(comparison));
}

QString ValidationWording::claimOf(const Comparison& comparison)
{
    const QString simulated =
        comparison.simulated ? tr("These figures come from simulated recordings, not from people.") + u' ' : QString();
    return simulated +
           (subjectsIn(comparison) < cuff::subjectsForAClaim
                ? tr("These are too few subjects for a claim: ISO 81060-2 asks for at least %1.")
                      .arg(cuff::subjectsForAClaim)
                : tr("The criteria alone are no validation: ISO 81060-2 also rules who is measured, and how."));
}

QString ValidationWording::explanation()
{
    return tr("Errors are reading minus reference, in mmHg; MAE is their mean size. Criterion 1: a bias within ±5, and "
              "an SD of at most 8. "
              "Criterion 2: the SD of each subject's mean error is so small that, with the bias found, a normal "
              "distribution has 85 % within ±10. "
              "Both are as usually quoted for ISO 81060-2, and were not checked against its text.");
}

} // namespace sphygma::ui
