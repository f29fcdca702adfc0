#include "ui/cli/exchange/selection.h"

#include "ui/cli/common/report_language.h"
#include "ui/presentation/reports/patient_report.h"

namespace sphygma::cli {

void addSelectionOptions(CLI::App& command, SelectionOptions& options)
{
    addPeriodOptions(command, options.period);
    command.add_flag("--simulated", options.simulated, "Include simulated readings, marked as test data");
}

exchange::ExportSelection parseSelection(const SelectionOptions& options)
{
    return {parsePeriod(options.period), options.simulated};
}

void addGdtOptions(CLI::App& command, exchange::gdt::GdtSettings& gdtSettings)
{
    addTextOption(command, "--gdt-id", "ID", gdtSettings.ownId, "Sphygma's GDT ID. Default: SPHY");
    addTextOption(command, "--practice-id", "ID", gdtSettings.practiceId,
                  "The practice system's GDT ID. Default: EDV1");
    addChoiceOption(command, "--charset", gdtSettings.charset,
                    "The GDT character set: 1 is 7-bit, 2 is code page 437 (default), 3 is Windows-1252");
}

exchange::ReportRenderer reportMakerFor(records::Records& records, const exchange::ExportSelection& selection)
{
    return
        [period = selection.period, author = unwrap(records.user()).displayName()](const records::PatientChart& chart) {
            const ReportLanguage language;
            return layOutPatientDocument(ui::PatientDocument::FullReport, chart, period, author).toPdf();
        };
}

} // namespace sphygma::cli
