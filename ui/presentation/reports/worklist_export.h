#pragma once

#include "app/records/readings/worklist.h"

#include <filesystem>

namespace sphygma::ui {

/// Writes the worklist as a PDF if the file's name ends in .pdf, and otherwise as CSV.
Result<void> writeWorklist(const records::Worklist& worklist, const std::filesystem::path& file);

} // namespace sphygma::ui
