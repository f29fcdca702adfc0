#include "core/cuff/fitting/cohort.h"

#include "core/formats/text/reference_table.h"

#include <algorithm>
#include <set>

namespace sphygma::cuff {

const PulseTrain* ReferenceRecording::train() const
{
    return evidence && (*evidence)->trains ? &(*evidence)->longestTrain() : nullptr;
}

std::vector<std::string> Cohort::subjects() const
{
    std::set<std::string> names;
    for (const ReferenceRecording& item : cases)
        if (item.train()) names.insert(item.subject);
    return {names.begin(), names.end()};
}

void Cohort::add(const Cohort& other)
{
    cases.insert(cases.end(), other.cases.begin(), other.cases.end());
    warnings.insert(warnings.end(), other.warnings.begin(), other.warnings.end());
}

CuffKind Cohort::cuffKind() const
{
    std::ptrdiff_t shellMajority = 0;
    for (const ReferenceRecording& item : cases)
        if (item.train()) shellMajority += (*item.evidence)->cuffKind() == CuffKind::Shell ? 1 : -1;
    return shellMajority > 0 ? CuffKind::Shell : CuffKind::Air;
}

Result<Cohort> loadCohort(const std::filesystem::path& referenceTable, const LoadOptions& options)
{
    auto table = formats::readReferenceTable(referenceTable);
    if (!table) return std::unexpected(table.error());
    Cohort cohort{{}, std::move(table->warnings)};
    for (const formats::ReferenceRow& row : table->rows)
        cohort.cases.push_back({row.file, referenceTable, row.subject, row.pressures, loadFeatures(row.file, options)});
    return cohort;
}

bool Cohort::isSimulated() const
{
    return std::ranges::any_of(cases, [](const ReferenceRecording& item) {
        return item.evidence && (*item.evidence)->origin == Origin::Simulated;
    });
}

} // namespace sphygma::cuff
