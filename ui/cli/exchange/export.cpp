#include "app/exchange/research.h"
#include "core/base/files.h"
#include "core/base/paths.h"
#include "ui/cli/common/commands.h"
#include "ui/cli/common/report_language.h"
#include "ui/cli/exchange/selection.h"

#include <fmt/core.h>

namespace sphygma::cli {
namespace {

struct ExportOptions {
    std::vector<std::string> patients;
    std::string out;
    SelectionOptions selection;
    exchange::ExportOptions settings;
};

Report exportReadings(records::Records& records, const ExportOptions& options)
{
    const exchange::ExportSelection selection = parseSelection(options.selection);
    unwrap(checkMayOverwrite(records.location(), pathFromUtf8(options.out)));
    const records::PatientChart chart =
        unwrap(loadForExport(records, requirePatient(records, options.patients.front()).key, selection));
    const auto [count, warnings] =
        unwrap(exportChart(chart, options.settings, reportMakerFor(records, selection), pathFromUtf8(options.out)));
    return {fmt::format("Readings written to {}: {}\n", options.out, count),
            {{"out", options.out}, {"count", count}},
            warnings};
}

Report exportForResearch(records::Records& records, const ExportOptions& options)
{
    unwrap(checkMayOverwrite(records.location(), pathFromUtf8(options.out)));
    std::vector<records::PatientKey> patients;
    patients.reserve(options.patients.size());
    for (const std::string& number : options.patients)
        patients.push_back(requirePatient(records, number).key);
    const auto table =
        unwrap(exportResearchTable(records, patients, parseSelection(options.selection), options.settings.separator));
    unwrap(writeFile(pathFromUtf8(options.out), table.csv, FilePermissions::OwnerOnly));
    return {fmt::format("Written to {}. Readings: {}. Patients: {}.\n", options.out, table.readings, table.patients),
            {{"out", options.out}, {"count", table.readings}, {"patients", table.patients}},
            {}};
}

void addCommonOptions(RecordsCommand<ExportOptions>& command)
{
    command.add("--out", "FILE", &ExportOptions::out, "The file to write")->required();
    addSelectionOptions(command.app(), command.options().selection);
    addChoiceOption(command.app(), "--separator", command.options().settings.separator,
                    "The CSV separator. Excel needs a semicolon in locales with a decimal comma");
}

} // namespace

void addExportCommand(CLI::App& app, Output& output)
{
    RecordsCommand<ExportOptions> one(app, output, "export", "Write a patient's readings for another program",
                                      "  sphygma-cli export --patient 007 --format fhir --out readings.json");
    one.add("--patient", "ID", &ExportOptions::patients, "The patient ID")->required()->expected(1);
    addChoiceOption(one.app(), "--format", one.options().settings.format,
                    "The file format. FHIR includes the PDF report")
        ->required();
    addCommonOptions(one);
    addGdtOptions(one.app(), one.options().settings.gdtSettings);
    addLanguageOption(one.app());
    one.run(exportReadings);

    RecordsCommand<ExportOptions> research(app, output, "research",
                                           "Write readings with names removed and dates shifted",
                                           "  sphygma-cli research --out cohort.csv --from 2026-01-01");
    research.add("--patient", "ID", &ExportOptions::patients, "Patient IDs. Default: all patients");
    addCommonOptions(research);
    research.run(exportForResearch);
}

} // namespace sphygma::cli
