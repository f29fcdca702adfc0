#include "core/base/paths.h"
#include "core/cuff/analysis.h"
#include "ui/cli/common/commands.h"
#include "ui/cli/common/report_language.h"
#include "ui/cli/cuff/reading_report.h"
#include "ui/presentation/figures/cuff_figure.h"
#include "ui/presentation/reports/figure_export.h"

namespace sphygma::cli {
namespace {

struct CuffOptions {
    std::vector<std::string> files;
    cuff::LoadOptions reading;
    std::string profile;
    std::string plot;
    std::string plotOver = "time";
};

void writePlot(const cuff::CuffAnalysis& analysis, const std::string& file, const CuffOptions& options, Output& output)
{
    const ui::OffscreenApplication drawing;
    const ReportLanguage language;
    const auto axis = options.plotOver == "clamp" ? cuff::RampAxis::Clamp : cuff::RampAxis::Time;
    const auto name = QString::fromStdString(pathToUtf8(pathFromUtf8(file).filename()));
    if (const auto written = ui::exportFigure(ui::makeCuffFigure(analysis, name, axis), pathFromUtf8(options.plot));
        !written)
        output.reportError(written.error());
}

void runCuff(const CuffOptions& options, Output& output)
{
    if (!options.plot.empty()) {
        if (options.files.size() > 1) throw CLI::ValidationError("--plot", "takes one recording at a time");
        if (!ui::canExportTo(pathFromUtf8(options.plot)))
            throw CLI::ValidationError("--plot", "must end in .png, .svg, .pdf or .csv");
        refuseToOverwrite(pathFromUtf8(options.plot), options.files);
    }

    const auto profile = cuff::loadProfile(options.profile);
    std::optional<cuff::CuffAnalysis> plotted;
    output.reportOnEach(options.files, [&](const std::string& file) -> Result<Report> {
        const auto evidence =
            profile ? cuff::loadFeatures(pathFromUtf8(file), options.reading) : std::unexpected(profile.error());
        if (!evidence) return std::unexpected(evidence.error());
        const cuff::CuffAnalysis analysis = cuff::analyse(*evidence, *profile);
        if (!options.plot.empty() && analysis.evidence->trace) plotted = analysis;
        if (analysis.reading) return makeCuffReport(analysis);
        return Report{"", Json::object(), analysis.warnings,
                      failInFile(pathFromUtf8(file), analysis.reading.error()).error()};
    });
    if (plotted) writePlot(*plotted, options.files.front(), options, output);
}

} // namespace

void addCuffCommand(CLI::App& app, Output& output)
{
    const auto options = std::make_shared<CuffOptions>();
    CLI::App& command = addCommand(app, output, "cuff", "Compute the blood pressure from cuff recordings",
                                   "  sphygma-cli cuff recording.csv --plot curves.png\n"
                                   "  sphygma-cli cuff *.hea --profile shell --json");
    command.add_option("FILE", options->files, "WFDB records or delimited text")->required();
    command.add_option("--profile", options->profile, "The cuff profile. Default: chosen by the oscillation amplitude")
        ->type_name("shell|air|FILE");
    command.add_option("--plot", options->plot, "Write the waveforms as .png, .svg, .pdf or .csv")->type_name("FILE");
    addLanguageOption(command);
    command.add_option("--plot-over", options->plotOver, "The plot's x axis")->check(CLI::IsMember({"time", "clamp"}));
    addReadOptions(command, options->reading);
    command.callback([options, &output] { runCuff(*options, output); });
}

} // namespace sphygma::cli
