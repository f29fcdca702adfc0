#include "app/cli/commands.h"
#include "app/cli/records/database.h"
#include "app/cli/reflex_arguments.h"
#include "app/cli/reflex_report.h"
#include "core/base/files.h"
#include "core/formats/read_recording.h"
#include "ui/reports/reflex_report.h"

namespace sphygma::cli {
namespace {

struct BaroreflexOptions {
    std::vector<std::string> files;
    ReflexArguments reflex;
    std::string report;
    std::string csv;
    std::optional<records::Paper> paper;
};

std::filesystem::path reportFileFor(const BaroreflexOptions& options, const std::filesystem::path& file)
{
    if (std::error_code absent; !std::filesystem::is_directory(options.report, absent)) return options.report;
    return options.report / file.filename().replace_extension(".pdf");
}

void checkReflexOutputs(const BaroreflexOptions& options)
{
    std::vector<std::string> inputs;
    std::set<std::filesystem::path> outputs;
    if (!options.csv.empty()) outputs.insert(options.csv);
    for (const std::string& file : options.files) {
        std::ranges::copy(formats::filesReadFor(file), std::back_inserter(inputs));
        if (!options.report.empty() && !outputs.insert(reportFileFor(options, file)).second)
            throw CLI::ValidationError("--report", "must be a folder for several files, and their names must differ");
    }
    for (const std::filesystem::path& output : outputs) {
        refuseToOverwrite(output, inputs);
        if (const auto free = records::checkMayOverwrite({}, output); !free)
            throw CLI::ValidationError(free.error().message.english());
    }
}

Report assessAndReport(const std::string& file, const BaroreflexOptions& options, Output& output)
{
    const auto assessed = assessFile(file, options.reflex);
    if (!assessed) return {"", Json::object(), {}, assessed.error()};
    if (!options.report.empty()) {
        const auto written =
            ui::writeReflexReport(assessed->found, textOf(std::filesystem::path(file).filename().string()),
                                  options.paper.value_or(records::Paper::A4), reportFileFor(options, file));
        if (!written) output.complain(written.error());
    }
    Report report = reportOf(assessed->found);
    if (report.failure) {
        report.failure = failIn(file, *report.failure).error();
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
    command.add_option("--report", options->report, "The report to write, or for several files a folder")
        ->type_name("PDF");
    addChoice(command, "--paper", options->paper, "By default A4");
    command.add_option("--csv", options->csv, "A table to write, with a row for each file")->type_name("FILE");
    addReflexOptions(command, options->reflex);
    command.callback([options, &output] {
        checkReflexOutputs(*options);
        std::optional<ui::DrawingWithoutDisplay> qt;
        if (!options->report.empty()) qt.emplace();
        ReflexTable table;
        for (const std::string& file : options->files) {
            const Report report = assessAndReport(file, *options, output);
            output.report(file, report);
            table.add(file, report);
        }
        if (options->csv.empty()) return;
        if (const auto written = writeFile(options->csv, table.csv()); !written) output.complain(written.error());
    });
}

} // namespace sphygma::cli
