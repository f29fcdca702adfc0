#include "core/base/files.h"
#include "core/base/paths.h"
#include "ui/cli/baroreflex/baroreflex_arguments.h"
#include "ui/cli/baroreflex/baroreflex_report.h"
#include "ui/cli/common/commands.h"
#include "ui/cli/common/records_command.h"
#include "ui/cli/common/report_files.h"
#include "ui/cli/common/report_language.h"
#include "ui/presentation/reports/baroreflex_report.h"

#include <fmt/format.h>

namespace sphygma::cli {
namespace {

struct BaroreflexOptions {
    std::vector<std::string> files;
    BaroreflexArguments baroreflexArguments;
    std::vector<NamedSegment> segments;
    clinical::Demographics patient;
    ReportFiles reports;
    std::string csv;
    MainResult wanted = MainResult::Sensitivity;
};

/// A segment without a result does not fail the command, because the others may have one.
void addSegment(Report& report, const std::string& name, const Result<baroreflex::BaroreflexAssessment>& assessed,
                const BaroreflexOptions& options)
{
    Report segment = assessed ? makeBaroreflexReport(*assessed, {}, options.patient, options.wanted)
                              : Report{"", Json::object(), {}, assessed.error()};
    Json json{{"name", name}};
    json.update(segment.json);
    json["warnings"] = mapToJsonArray(segment.warnings, std::mem_fn(&Message::english));
    if (segment.failure) {
        json["error"] = {{"kind", toString(segment.failure->kind)}, {"message", segment.failure->message.english()}};
        //: %1 is the name of a part of a recording, %2 a sentence.
        report.warnings.push_back(Message::tr("Segment \"%1\": %2").arg(name).arg(segment.failure->message));
    }
    report.json["segments"].push_back(std::move(json));
    report.text += fmt::format("Segment \"{}\"\n{}", name, segment.text);
    for (const Message& warning : segment.warnings)
        report.text += fmt::format("  Note: {}\n", warning.english());
}

Report assessAndReport(const std::string& file, const BaroreflexOptions& options, Output& output)
{
    const auto assessed = assessFile(file, options.baroreflexArguments, options.segments);
    if (!assessed) return {"", Json::object(), {}, assessed.error()};
    if (options.reports.isRequested()) {
        const ReportLanguage language;
        const auto written =
            ui::layOutBaroreflexReport(assessed->assessment, ReportFiles::makeTitle(pathFromUtf8(file)),
                                       options.reports.paper, options.patient)
                .save(options.reports.fileFor(pathFromUtf8(file)));
        if (!written) output.reportError(written.error());
    }
    Report report = makeBaroreflexReport(assessed->assessment, {}, options.patient, options.wanted);
    report.json["segments"] = Json::array();
    for (std::size_t i = 0; i < options.segments.size(); ++i)
        addSegment(report, options.segments[i].name, assessed->segments[i], options);
    if (report.failure) {
        report.failure = failInFile(pathFromUtf8(file), *report.failure).error();
        report.text = file + '\n' + report.text;
    }
    return report;
}

void setUpAssessmentCommand(CLI::App& command, Output& output, MainResult wanted)
{
    const auto options = std::make_shared<BaroreflexOptions>();
    options->wanted = wanted;
    command.add_option("FILE", options->files, "Recordings, or tables of beats with rr_ms and ptt_ms or sbp_mmHg")
        ->required();
    options->reports.addOptions(command);
    command.add_option("--csv", options->csv, "Write a CSV table with one row per file")->type_name("FILE");
    addBaroreflexOptions(command, options->baroreflexArguments);
    addSegmentOption(command, options->segments);
    command.add_option("--age", options->patient.age, "The patient's age in years, for the centiles")
        ->check(CLI::Range(0, 120));
    addChoiceOption(command, "--sex", options->patient.sex, "The patient's sex, for the centiles");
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

} // namespace

void addBaroreflexCommand(CLI::App& app, Output& output)
{
    setUpAssessmentCommand(addCommand(app, output, "baroreflex", "Baroreflex sensitivity and heart-rate variability",
                                      "  sphygma-cli baroreflex rest.edf --report rest.pdf\n"
                                      "  sphygma-cli baroreflex beats.csv --anchors pressure --json\n"
                                      "  sphygma-cli baroreflex study/*.hea --csv results.csv"),
                           output, MainResult::Sensitivity);
}

void addHrvCommand(CLI::App& app, Output& output)
{
    setUpAssessmentCommand(addCommand(app, output, "hrv",
                                      "Heart-rate variability, from an ECG, a pulse wave or intervals",
                                      "  sphygma-cli hrv rest.edf --age 58 --sex f\n"
                                      "  sphygma-cli hrv beats.csv --no-correction --json"),
                           output, MainResult::Variability);
}

} // namespace sphygma::cli
