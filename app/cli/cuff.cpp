#include "app/cli/commands.h"
#include "core/cuff/analysis.h"
#include "ui/plots/cuff_figure.h"
#include "ui/reports/figure_export.h"

#include <fmt/format.h>

namespace sphygma::cli {
namespace {

struct CuffOptions {
    std::vector<std::string> files;
    cuff::ReadOptions reading;
    std::string profile;
    std::string plot;
    std::string plotOver = "time";
};

void addEstimates(Report& report, const cuff::Estimation& estimation)
{
    std::vector<std::string> used;
    for (const cuff::EstimateInfo& info : cuff::allEstimates) {
        const auto value = estimation.values[info.estimate];
        const Fraction weight = estimation.fused.weights[info.estimate];
        if (info.approach == cuff::Approach::FixedRatio) {
            report.json["estimates"]["oscillometric"][nameOf(info.pressure)] = rounded(value, 1);
            continue;
        }
        report.json["estimates"][info.name] = rounded(value, 1);
        report.json["weights"][info.name] = rounded(weight, 3);
        if (weight > 0) used.push_back(fmt::format("{} {:.0f} ({:.0f} %)", info.name, *value, 100 * weight));
    }
    report.text += fmt::format("  From {}\n", fmt::join(used, ", "));
}

Report readingOf(const cuff::Analysis& analysis)
{
    const cuff::Reading& reading = *analysis.reading;
    const std::string_view quality = reading.quality() == cuff::Quality::Good ? "good" : "doubtful";
    const std::string_view ramp = analysis.train->direction == cuff::Direction::Rising ? "rising" : "falling";
    const bool simulated = analysis.evidence->origin == Origin::Simulated;

    Report report;
    report.warnings = remarksOf(analysis);
    report.text =
        fmt::format("  {:.0f}/{:.0f} mmHg, mean {:.0f}, pulse {:.0f}{}{}\n  Quality {}; profile {}; {} ramp\n",
                    reading.pressures.systolic, reading.pressures.diastolic, reading.pressures.mean,
                    reading.rhythm.rate, reading.rhythm.irregular ? " (irregular)" : "",
                    simulated ? "  [simulated]" : "", quality, analysis.profileName, ramp);
    for (const Pressure pressure : allPressures)
        report.json[nameOf(pressure)] = rounded(reading.pressures[pressure], 1);
    report.json.update({{"pulse", rounded(reading.rhythm.rate, 1)},
                        {"quality", quality},
                        {"irregular", reading.rhythm.irregular},
                        {"profile", analysis.profileName},
                        {"simulated", simulated},
                        {"channel", analysis.evidence->channelName},
                        {"ramp", ramp}});
    addEstimates(report, analysis.estimation);
    return report;
}

void writePlot(const cuff::Analysis& analysis, const std::string& file, const CuffOptions& options, Output& output)
{
    const ui::DrawingWithoutDisplay drawing;
    const auto axis = options.plotOver == "clamp" ? cuff::Axis::Clamp : cuff::Axis::Time;
    const auto name = QString::fromStdString(std::filesystem::path(file).filename());
    if (const auto written = ui::exportFigure(ui::cuffFigure(analysis, name, axis), options.plot); !written)
        output.complain(written.error());
}

void runCuff(const CuffOptions& options, Output& output)
{
    if (!options.plot.empty()) {
        if (options.files.size() > 1) throw CLI::ValidationError("--plot", "takes one recording at a time");
        if (!ui::canExportTo(options.plot))
            throw CLI::ValidationError("--plot", "must end in .png, .svg, .pdf or .csv");
        refuseToOverwrite(options.plot, options.files);
    }

    const auto profile = cuff::loadProfile(options.profile);
    for (const std::string& file : options.files) {
        const auto evidence = profile ? cuff::loadEvidence(file, options.reading) : std::unexpected(profile.error());
        if (!evidence) {
            output.fail(file, evidence.error());
            continue;
        }
        const cuff::Analysis analysis = cuff::analyse(*evidence, *profile);
        if (analysis.reading)
            output.report(file, readingOf(analysis));
        else
            output.fail(file, failIn(file, analysis.reading.error()).error(), analysis.warnings);
        if (!options.plot.empty() && analysis.evidence->trace) writePlot(analysis, file, options, output);
    }
}

} // namespace

void addCuff(CLI::App& app, Output& output)
{
    const auto options = std::make_shared<CuffOptions>();
    CLI::App& command = addCommand(app, output, "cuff", "Read the blood pressure from cuff recordings",
                                   "  sphygma-cli cuff recording.csv --plot curves.png\n"
                                   "  sphygma-cli cuff *.hea --profile shell --json");
    command.add_option("FILE", options->files, "WFDB records or delimited text")->required();
    command
        .add_option("--profile", options->profile, "The cuff's constants; by default the size of the pulses decides")
        ->type_name("shell|air|FILE");
    command.add_option("--plot", options->plot, "Write the curves as .png, .svg, .pdf or .csv")->type_name("FILE");
    command.add_option("--plot-over", options->plotOver, "The plot's axis")->check(CLI::IsMember({"time", "clamp"}));
    addReadOptions(command, options->reading);
    command.callback([options, &output] { runCuff(*options, output); });
}

} // namespace sphygma::cli
