#pragma once

#include "core/base/error.h"
#include "core/clinical/pressures.h"

#include <optional>

namespace sphygma::formats {

/// A recording and the reference pressures that another instrument measured for it.
struct ReferenceRow {
    std::filesystem::path file;
    std::string subject;
    PerPressure<std::optional<MmHg>> pressures;
};

/// The recordings and reference pressures of a validation study.
struct ReferenceTable {
    std::vector<ReferenceRow> rows;
    Warnings warnings;
};

/// Reads a table with the columns "file", "subject", "systolic", "diastolic" and optionally "mean". File paths are
/// relative to the table's folder. Error messages include the table's file name.
Result<ReferenceTable> readReferenceTable(const std::filesystem::path& file);

} // namespace sphygma::formats
