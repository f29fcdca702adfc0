#include "ui/cli/exchange/selection.h"

#include "ui/cli/common/report_language.h"
#include "ui/presentation/reports/patient_report.h"

namespace sphygma::cli {

void addSelectionOptions(CLI::App& command, SelectionOptions& options)
{
    addPeriodOptions(command, options.period);
    command.add_flag("--simulated", options.simulated, "Simulated readings too, marked as test data");
}

exchange::Selection selectionOf(const SelectionOptions& options)
{
    return {periodOf(options.period), options.simulated};
}

void addGdtOptions(CLI::App& command, exchange::gdt::Link& link)
{
    addText(command, "--gdt-id", "ID", link.ownId, "Sphygma's short id; by default SPHY");
    addText(command, "--practice-id", "ID", link.practiceId, "The practice system's; by default EDV1");
    addChoice(command, "--charset", link.charset, "GDT's: 2 is code page 437, the default; 3 is Windows-1252");
}

exchange::ReportMaker reportMakerFor(records::Records& records, const exchange::Selection& selection)
{
    return [period = selection.period, author = must(records.user()).name](const records::Chart& chart) {
        const ReportLanguage language;
        return ui::patientReportOf(chart, period, author);
    };
}

} // namespace sphygma::cli
