#include "core/cuff/fitting/validation.h"

#include "core/cuff/analysis.h"

#include <algorithm>
#include <map>

namespace sphygma::cuff {
namespace {

ValidationResult validateRecording(const ReferenceRecording& item, const std::optional<Profile>& profile)
{
    ValidationResult outcome{item.file, item.subject, item.reference, {}, {}};
    if (!item.evidence) {
        outcome.reading = std::unexpected(item.evidence.error());
        return outcome;
    }
    const CuffAnalysis analysis = analyse(*item.evidence, profile);
    outcome.reading = analysis.reading ? analysis.reading : failInFile(item.file, analysis.reading.error());
    outcome.estimates = analysis.estimation.values;
    return outcome;
}

template <typename GetValue>
Agreement computeValidationAgreement(std::span<const ValidationResult> outcomes, Pressure pressure, GetValue getValue)
{
    Series differences;
    for (const ValidationResult& outcome : outcomes) {
        if (!outcome.reading || !outcome.reference[pressure]) continue;
        if (const std::optional<MmHg> value = getValue(outcome))
            differences.push_back(*value - *outcome.reference[pressure]);
    }
    return computeAgreement(differences);
}

} // namespace

std::size_t Validation::readingCount() const
{
    return static_cast<std::size_t>(
        std::ranges::count_if(outcomes, [](const ValidationResult& o) { return o.reading.has_value(); }));
}

Agreement Validation::agreement(Pressure pressure) const
{
    return computeValidationAgreement(outcomes, pressure,
                                      [pressure](const ValidationResult& o) { return o.reading->pressures[pressure]; });
}

Agreement Validation::agreement(EstimateId estimate) const
{
    return computeValidationAgreement(outcomes, estimateInfo(estimate).pressure,
                                      [estimate](const ValidationResult& o) { return o.estimates[estimate]; });
}

Validation validate(const Cohort& cohort, const std::optional<Profile>& profile)
{
    Validation validation;
    for (const ReferenceRecording& item : cohort.cases)
        validation.outcomes.push_back(validateRecording(item, profile));
    return validation;
}

Error makeNoReadingsError(const Cohort& cohort)
{
    const ValidationResult first = validateRecording(cohort.cases.front(), std::nullopt);
    if (first.reading) return {ErrorKind::Implausible, Message::tr("No recording gave a reading with this profile.")};
    return {first.reading.error().kind,
            Message::tr("No recording gave a reading. The first error was: %1").arg(first.reading.error().message)};
}

Result<Validation> crossValidate(const Cohort& cohort, const LeaveOneOutFitter& fitWithout)
{
    const auto subjects = cohort.subjects();
    if (subjects.empty()) return std::unexpected(makeNoReadingsError(cohort));
    if (subjects.size() < 2)
        return fail(ErrorKind::TooFewSubjects,
                    Message::tr("Leave-one-subject-out cross-validation needs usable recordings of at least two "
                                "subjects, but these are all from one subject."));

    std::map<std::string, std::optional<Profile>> profiles;
    for (const std::string& subject : subjects)
        profiles[subject] = fitWithout(subject);
    Validation validation;
    for (const ReferenceRecording& item : cohort.cases)
        validation.outcomes.push_back(validateRecording(item, profiles[item.subject]));
    return validation;
}

} // namespace sphygma::cuff
