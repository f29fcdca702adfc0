#pragma once

#include "app/exchange/export.h"
#include "ui/cli/common/records_command.h"

// Options shared by the commands that export or send readings.
namespace sphygma::cli {

struct SelectionOptions {
    PeriodOptions period;
    bool simulated = false;
};

void addSelectionOptions(CLI::App& command, SelectionOptions& options);
exchange::ExportSelection parseSelection(const SelectionOptions& options);

/// Adds the options for the two GDT IDs and the character set.
void addGdtOptions(CLI::App& command, exchange::gdt::GdtSettings& gdtSettings);

exchange::ReportRenderer reportMakerFor(records::Records& records, const exchange::ExportSelection& selection);

} // namespace sphygma::cli
