#pragma once

#include "app/exchange/export.h"

namespace sphygma::exchange {

/// A de-identified CSV table of readings, with the number of patients and readings in it.
struct ResearchTable {
    std::string csv;
    std::size_t patients = 0;
    std::size_t readings = 0;
};

/// Exports the readings of the given patients, or of all patients if the list is empty, without names, patient IDs,
/// free text or UTC offsets. Each patient gets a random label, and their dates are shifted back by a random 1 to 52
/// weeks. Neither the label nor the shift is stored.
Result<ResearchTable> exportResearchTable(records::Records& records, std::vector<records::PatientKey> patients,
                                          const ExportSelection& selection, CsvSeparator separator);

} // namespace sphygma::exchange
