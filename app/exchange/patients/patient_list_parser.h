#pragma once

#include "app/exchange/diary/date_time_parser.h"
#include "app/records/patients/patient_import.h"

#include <filesystem>

namespace sphygma::exchange {

/// Finds the patients in a CSV file or a workbook, by column titles in English, German, French or Spanish. A row that
/// cannot be read is returned as rejected. Unless `order` is given, the order of day and month is taken from the file,
/// and a date that it leaves ambiguous is rejected.
Result<records::PatientListRows> readPatientList(const std::filesystem::path& file, QDate today,
                                                 std::optional<DateOrder> order);

} // namespace sphygma::exchange
