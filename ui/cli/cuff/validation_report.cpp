#include "ui/cli/cuff/validation_report.h"

#include "core/base/paths.h"
#include "core/cuff/fitting/criteria.h"
#include "core/cuff/profile/builtin_profiles.h"

#include <fmt/format.h>

namespace sphygma::cli {
namespace {

std::string formatPressureCell(std::optional<MmHg> value)
{
    return value ? fmt::format("{:8.2f}", *value) : fmt::format("{:>8}", "-");
}

Json outcomeToJson(const cuff::ValidationResult& outcome)
{
    Json json{{"file", pathToUtf8(outcome.file)}, {"subject", outcome.subject}};
    for (const Pressure pressure : allPressures) {
        json[toString(pressure)] = outcome.reading ? rounded(outcome.reading->pressures[pressure], 1) : Json();
        json["reference"][toString(pressure)] = rounded(outcome.reference[pressure], 1);
    }
    return json;
}

bool isOutlier(const cuff::ValidationResult& outcome)
{
    constexpr MmHg maxError = 30;
    return std::ranges::any_of(allPressures, [&outcome](Pressure pressure) {
        return outcome.reference[pressure] &&
               std::abs(outcome.reading->pressures[pressure] - *outcome.reference[pressure]) > maxError;
    });
}

} // namespace

Report makeValidationReport(const cuff::Validation& validation, const cuff::Cohort& cohort, std::string_view method,
                            Output& output)
{
    const bool simulated = cohort.isSimulated();
    Report report;
    report.warnings = cohort.warnings;
    if (simulated)
        report.warnings.push_back(Message::tr("These results come from simulated recordings, not from people."));
    report.json = {{"recordings", validation.outcomes.size()},
                   {"read", validation.readingCount()},
                   {"subjects", cohort.subjects().size()},
                   {"method", method},
                   {"simulated", simulated},
                   {"enough_subjects",
                    evaluateIsoCriteria(validation, Pressure::Systolic).subjects.count >= cuff::isoMinSubjects}};
    report.text = fmt::format("  {} of {} recordings read; {}\n  {:<10}{:>8}{:>8}{:>8}  mmHg\n",
                              validation.readingCount(), validation.outcomes.size(), method, "", "bias", "SD", "MAE");
    for (const Pressure pressure : allPressures) {
        const Agreement agreement = validation.agreement(pressure);
        report.json[toString(pressure)] = {{"bias", rounded(agreement.bias, 2)},
                                           {"sd", rounded(agreement.standardDeviation, 2)},
                                           {"mae", rounded(agreement.meanAbsoluteError, 2)}};
        const cuff::IsoCriteria criteria = evaluateIsoCriteria(validation, pressure);
        const auto met = [](std::optional<bool> verdict) { return verdict ? Json(*verdict) : Json(); };
        report.json["criteria"][toString(pressure)] = {{"first", met(criteria.meetsCriterion1())},
                                                       {"second", met(criteria.meetsCriterion2())},
                                                       {"subject_sd", rounded(criteria.subjects.standardDeviation, 2)},
                                                       {"subject_sd_limit", rounded(criteria.subjectLimit, 2)}};
        report.text += fmt::format("  {:<10}{}{}{}\n", toString(pressure), formatPressureCell(agreement.bias),
                                   formatPressureCell(agreement.standardDeviation),
                                   formatPressureCell(agreement.meanAbsoluteError));
    }
    for (const cuff::ValidationResult& outcome : validation.outcomes) {
        report.json["readings"].push_back(outcomeToJson(outcome));
        if (outcome.reading) {
            if (isOutlier(outcome))
                report.warnings.push_back(Message::tr("%1: The reading is far from its reference. Check both.")
                                              .arg(pathToUtf8(outcome.file)));
            continue;
        }
        const Error& error = outcome.reading.error();
        report.warnings.push_back(error.message);
        if (errorCategory(error.kind) != ErrorCategory::Signal) output.reportError(error);
    }
    return report;
}

cuff::Profile selectInitialProfile(const cuff::Cohort& cohort, const std::optional<cuff::Profile>& named)
{
    return named ? *named : cuff::builtInProfile(cohort.cuffKind());
}

std::string describeCrossValidation(const cuff::Cohort& cohort, const cuff::Profile& prior)
{
    return fmt::format("each of {} subjects left out in turn, starting from the profile {}", cohort.subjects().size(),
                       prior.name);
}

} // namespace sphygma::cli
