#include "core/cuff/fitting/validation.h"

#include "core/cuff/analysis.h"

#include <algorithm>
#include <map>

namespace sphygma::cuff {
namespace {

Outcome outcomeOf(const Case& item, const std::optional<Profile>& profile)
{
    Outcome outcome{item.file, item.subject, item.reference, {}, {}};
    if (!item.evidence) {
        outcome.reading = std::unexpected(item.evidence.error());
        return outcome;
    }
    const Analysis analysis = analyse(*item.evidence, profile);
    outcome.reading = analysis.reading ? analysis.reading : failIn(item.file, analysis.reading.error());
    outcome.estimates = analysis.estimation.values;
    return outcome;
}

template <typename ValueOf>
Agreement agreementOver(std::span<const Outcome> outcomes, Pressure pressure, ValueOf valueOf)
{
    Series differences;
    for (const Outcome& outcome : outcomes) {
        if (!outcome.reading || !outcome.reference[pressure]) continue;
        if (const std::optional<MmHg> value = valueOf(outcome))
            differences.push_back(*value - *outcome.reference[pressure]);
    }
    return agreementOf(differences);
}

} // namespace

std::size_t Validation::readCount() const
{
    return static_cast<std::size_t>(
        std::ranges::count_if(outcomes, [](const Outcome& o) { return o.reading.has_value(); }));
}

Agreement Validation::agreement(Pressure pressure) const
{
    return agreementOver(outcomes, pressure, [pressure](const Outcome& o) { return o.reading->pressures[pressure]; });
}

Agreement Validation::agreement(Estimate estimate) const
{
    return agreementOver(outcomes, infoOf(estimate).pressure,
                         [estimate](const Outcome& o) { return o.estimates[estimate]; });
}

Validation validate(const Cohort& cohort, const std::optional<Profile>& profile)
{
    Validation validation;
    for (const Case& item : cohort.cases)
        validation.outcomes.push_back(outcomeOf(item, profile));
    return validation;
}

Error whyNothingWasRead(const Cohort& cohort)
{
    const Outcome first = outcomeOf(cohort.cases.front(), std::nullopt);
    if (first.reading) return {ErrorKind::Implausible, Message::tr("No recording gave a reading with this profile.")};
    return {first.reading.error().kind,
            Message::tr("No recording gave a reading. The first, %1").arg(first.reading.error().message)};
}

Result<Validation> crossValidate(const Cohort& cohort, const FitWithout& fitWithout)
{
    const auto subjects = cohort.subjects();
    if (subjects.empty()) return std::unexpected(whyNothingWasRead(cohort));
    if (subjects.size() < 2)
        return fail(
            ErrorKind::TooFewSubjects,
            Message::tr("Cross-validation cannot be done: it leaves one subject out in turn, so it needs usable "
                        "recordings of at least two subjects, and these are all of one."));

    std::map<std::string, std::optional<Profile>> profiles;
    for (const std::string& subject : subjects)
        profiles[subject] = fitWithout(subject);
    Validation validation;
    for (const Case& item : cohort.cases)
        validation.outcomes.push_back(outcomeOf(item, profiles[item.subject]));
    return validation;
}

} // namespace sphygma::cuff
