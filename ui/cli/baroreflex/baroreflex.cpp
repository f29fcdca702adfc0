#include "core/base/files.h"
#include "core/base/paths.h"
#include "ui/cli/baroreflex/baroreflex_arguments.h"
#include "ui/cli/baroreflex/baroreflex_report.h"
#include "ui/cli/common/commands.h"
#include "ui/cli/common/records_command.h"
#include "ui/cli/common/report_files.h"
#include "ui/cli/common/report_language.h"
#include "ui/presentation/reports/baroreflex_report.h"

namespace sphygma::cli {
namespace {

struct BaroreflexOptions {
    std::vector<std::string> files;
    BaroreflexArguments baroreflexArguments;
    ReportFiles reports;
    std::string csv;
};

Report assessAndReport(const std::string& file, const BaroreflexOptions& options, Output& output)
{
    const auto assessed = assessFile(file, options.baroreflexArguments, mappedIfLarge);
    if (!assessed) return {"", Json::object(), {}, assessed.error()};
    if (options.reports.isRequested()) {
        const ReportLanguage language;
        const auto written =
            ui::layOutBaroreflexReport(assessed->assessment, ReportFiles::makeTitle(pathFromUtf8(file)),
                                       options.reports.paper)
                .save(options.reports.fileFor(pathFromUtf8(file)));
        if (!written) output.reportError(written.error());
    }
    Report report = makeBaroreflexReport(assessed->assessment);
    if (report.failure) {
        report.failure = failInFile(pathFromUtf8(file), *report.failure).error();
        report.text = file + '\n' + report.text;
    }
    return report;
}

} // namespace

void addBaroreflexCommand(CLI::App& app, Output& output)
{
    const auto options = std::make_shared<BaroreflexOptions>();
    CLI::App& command = addCommand(app, output, "baroreflex", "Baroreflex sensitivity and heart-rate variability",
                                   "  sphygma-cli baroreflex rest.edf --report rest.pdf\n"
                                   "  sphygma-cli baroreflex beats.csv --anchors pressure --json\n"
                                   "  sphygma-cli baroreflex study/*.hea --csv results.csv");
    command.add_option("FILE", options->files, "Recordings, or tables of beats with rr_ms and ptt_ms or sbp_mmHg")
        ->required();
    options->reports.addOptions(command);
    command.add_option("--csv", options->csv, "Write a CSV table with one row per file")->type_name("FILE");
    addBaroreflexOptions(command, options->baroreflexArguments);
    command.callback([options, &output] {
        options->reports.check(options->files, options->csv);
        std::optional<ui::OffscreenApplication> qt;
        if (options->reports.isRequested()) qt.emplace();
        BaroreflexCsvTable table;
        for (const std::string& file : options->files) {
            const Report report = assessAndReport(file, *options, output);
            output.report(file, report);
            table.add(file, report);
        }
        if (options->csv.empty()) return;
        if (const auto written = writeFile(pathFromUtf8(options->csv), table.csv(), FilePermissions::OwnerOnly);
            !written)
            output.reportError(written.error());
    });
}

} // namespace sphygma::cli
