#pragma once

#include "core/base/error.h"
#include "core/clinical/pressures.h"

#include <optional>

namespace sphygma::formats {

/// A recording, and the pressures that another instrument gave for it.
struct ReferenceRow {
    std::filesystem::path file;
    std::string subject;
    PerPressure<std::optional<MmHg>> pressures;
};

struct ReferenceTable {
    std::vector<ReferenceRow> rows;
    Warnings warnings;
};

/// Reads a table with the columns `file`, `subject`, `systolic`, `diastolic` and, if known, `mean`.
/// Files are named relative to the table. Errors name the table.
Result<ReferenceTable> readReferenceTable(const std::filesystem::path& file);

} // namespace sphygma::formats
