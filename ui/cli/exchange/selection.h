#pragma once

#include "app/exchange/export.h"
#include "ui/cli/common/records_command.h"

// The options that all commands share which give readings out.
namespace sphygma::cli {

struct SelectionOptions {
    PeriodOptions period;
    bool simulated = false;
};

void addSelectionOptions(CLI::App& command, SelectionOptions& options);
exchange::Selection selectionOf(const SelectionOptions& options);

/// The two ids and the character set.
void addGdtOptions(CLI::App& command, exchange::gdt::Link& link);

exchange::ReportMaker reportMakerFor(records::Records& records, const exchange::Selection& selection);

} // namespace sphygma::cli
