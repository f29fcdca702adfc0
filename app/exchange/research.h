#pragma once

#include "app/exchange/export.h"

namespace sphygma::exchange {

struct ResearchTable {
    std::string csv;
    std::size_t patients = 0;
    std::size_t readings = 0;
};

/// The readings of these patients, or of all if none is named, without names, numbers, free text or UTC offsets.
/// Each patient gets a random label, and their dates move back by 1 to 52 random weeks. Neither is kept.
Result<ResearchTable> researchTableOf(records::Records& records, std::vector<records::PatientKey> patients,
                                      const Selection& selection, Separator separator);

} // namespace sphygma::exchange
