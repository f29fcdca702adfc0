#include "core/base/files.h"
#include "core/base/paths.h"
#include "ui/cli/baroreflex/reflex_arguments.h"
#include "ui/cli/baroreflex/reflex_report.h"
#include "ui/cli/common/commands.h"
#include "ui/cli/common/records_command.h"
#include "ui/cli/common/report_files.h"
#include "ui/cli/common/report_language.h"
#include "ui/presentation/reports/reflex_report.h"

namespace sphygma::cli {
namespace {

struct BaroreflexOptions {
    std::vector<std::string> files;
    ReflexArguments reflex;
    ReportFiles reports;
    std::string csv;
};

Report assessAndReport(const std::string& file, const BaroreflexOptions& options, Output& output)
{
    const auto assessed = assessFile(file, options.reflex, mappedIfLarge);
    if (!assessed) return {"", Json::object(), {}, assessed.error()};
    if (options.reports.wanted()) {
        const ReportLanguage language;
        const auto written = ui::writeReflexReport(assessed->found, ReportFiles::titleOf(pathFromUtf8(file)),
                                                   options.reports.paper, options.reports.fileFor(pathFromUtf8(file)));
        if (!written) output.complain(written.error());
    }
    Report report = reportOf(assessed->found);
    if (report.failure) {
        report.failure = failIn(pathFromUtf8(file), *report.failure).error();
        report.text = file + '\n' + report.text;
    }
    return report;
}

} // namespace

void addBaroreflex(CLI::App& app, Output& output)
{
    const auto options = std::make_shared<BaroreflexOptions>();
    CLI::App& command = addCommand(app, output, "baroreflex", "Baroreflex sensitivity and heart-rate variability",
                                   "  sphygma-cli baroreflex rest.edf --report rest.pdf\n"
                                   "  sphygma-cli baroreflex beats.csv --anchors pressure --json\n"
                                   "  sphygma-cli baroreflex study/*.hea --csv results.csv");
    command.add_option("FILE", options->files, "Recordings, or tables of beats with rr_ms and ptt_ms or sbp_mmHg")
        ->required();
    options->reports.addOptions(command);
    command.add_option("--csv", options->csv, "A table to write, with a row for each file")->type_name("FILE");
    addReflexOptions(command, options->reflex);
    command.callback([options, &output] {
        options->reports.check(options->files, options->csv);
        std::optional<ui::DrawingWithoutDisplay> qt;
        if (options->reports.wanted()) qt.emplace();
        ReflexTable table;
        for (const std::string& file : options->files) {
            const Report report = assessAndReport(file, *options, output);
            output.report(file, report);
            table.add(file, report);
        }
        if (options->csv.empty()) return;
        if (const auto written = writeFile(pathFromUtf8(options->csv), table.csv()); !written)
            output.complain(written.error());
    });
}

} // namespace sphygma::cli
