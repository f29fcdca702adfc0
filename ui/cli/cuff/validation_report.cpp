#include "ui/cli/cuff/validation_report.h"

#include "core/base/paths.h"
#include "core/cuff/fitting/criteria.h"
#include "core/cuff/profile/shipped.h"

#include <fmt/format.h>

namespace sphygma::cli {
namespace {

std::string cellOf(std::optional<MmHg> value)
{
    return value ? fmt::format("{:8.2f}", *value) : fmt::format("{:>8}", "-");
}

Json outcomeJson(const cuff::Outcome& outcome)
{
    Json json{{"file", pathToUtf8(outcome.file)}, {"subject", outcome.subject}};
    for (const Pressure pressure : allPressures) {
        json[nameOf(pressure)] = outcome.reading ? rounded(outcome.reading->pressures[pressure], 1) : Json();
        json["reference"][nameOf(pressure)] = rounded(outcome.reference[pressure], 1);
    }
    return json;
}

bool isFarOff(const cuff::Outcome& outcome)
{
    constexpr MmHg farOff = 30;
    return std::ranges::any_of(allPressures, [&outcome](Pressure pressure) {
        return outcome.reference[pressure] &&
               std::abs(outcome.reading->pressures[pressure] - *outcome.reference[pressure]) > farOff;
    });
}

} // namespace

Report reportOn(const cuff::Validation& validation, const cuff::Cohort& cohort, std::string_view method, Output& output)
{
    const bool simulated = cohort.isSimulated();
    Report report;
    report.warnings = cohort.warnings;
    if (simulated)
        report.warnings.push_back(Message::tr("These figures come from simulated recordings, not from people."));
    report.json = {
        {"recordings", validation.outcomes.size()},
        {"read", validation.readCount()},
        {"subjects", cohort.subjects().size()},
        {"method", method},
        {"simulated", simulated},
        {"enough_subjects", criteriaOf(validation, Pressure::Systolic).subjects.count >= cuff::subjectsForAClaim}};
    report.text = fmt::format("  {} of {} recordings read; {}\n  {:<10}{:>8}{:>8}{:>8}  mmHg\n", validation.readCount(),
                              validation.outcomes.size(), method, "", "bias", "SD", "MAE");
    for (const Pressure pressure : allPressures) {
        const Agreement agreement = validation.agreement(pressure);
        report.json[nameOf(pressure)] = {{"bias", rounded(agreement.bias, 2)},
                                         {"sd", rounded(agreement.standardDeviation, 2)},
                                         {"mae", rounded(agreement.meanAbsoluteError, 2)}};
        const cuff::Criteria criteria = criteriaOf(validation, pressure);
        const auto met = [](std::optional<bool> verdict) { return verdict ? Json(*verdict) : Json(); };
        report.json["criteria"][nameOf(pressure)] = {{"first", met(criteria.meetsFirst())},
                                                     {"second", met(criteria.meetsSecond())},
                                                     {"subject_sd", rounded(criteria.subjects.standardDeviation, 2)},
                                                     {"subject_sd_limit", rounded(criteria.subjectLimit, 2)}};
        report.text += fmt::format("  {:<10}{}{}{}\n", nameOf(pressure), cellOf(agreement.bias),
                                   cellOf(agreement.standardDeviation), cellOf(agreement.meanAbsoluteError));
    }
    for (const cuff::Outcome& outcome : validation.outcomes) {
        report.json["readings"].push_back(outcomeJson(outcome));
        if (outcome.reading) {
            if (isFarOff(outcome))
                report.warnings.push_back(Message::tr("%1: The reading is far from its reference. Check both.")
                                              .arg(pathToUtf8(outcome.file)));
            continue;
        }
        const Error& error = outcome.reading.error();
        report.warnings.push_back(error.message);
        if (blameOf(error.kind) != Blame::Signal) output.complain(error);
    }
    return report;
}

cuff::Profile priorFor(const cuff::Cohort& cohort, const std::optional<cuff::Profile>& named)
{
    return named ? *named : cuff::shippedProfile(cohort.cuffKind());
}

std::string crossValidationMethod(const cuff::Cohort& cohort, const cuff::Profile& prior)
{
    return fmt::format("each of {} subjects left out in turn, starting from the profile {}", cohort.subjects().size(),
                       prior.name);
}

} // namespace sphygma::cli
