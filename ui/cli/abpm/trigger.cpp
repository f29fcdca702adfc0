#include "core/base/paths.h"
#include "core/formats/read_recording.h"
#include "core/trigger/replay.h"
#include "ui/cli/abpm/trigger_arguments.h"
#include "ui/cli/abpm/trigger_report.h"
#include "ui/cli/common/commands.h"
#include "ui/cli/common/report_files.h"
#include "ui/cli/common/report_language.h"
#include "ui/presentation/figures/abpm_plots.h"
#include "ui/presentation/reports/figure_export.h"
#include "ui/presentation/text/formatter.h"

namespace sphygma::cli {

namespace {

struct TriggerOptions {
    std::vector<std::string> files;
    TriggerArguments rule;
    std::optional<Hertz> rate;
    std::string plot;
    std::string cuff;
    std::string spo2;
    std::string ecg;
    std::string pulse;
};

/// Picks the channel for this signal from the options --spo2, --ecg and --ppg.
std::string selectTriggerChannel(trigger::TriggerSignal signal, const TriggerOptions& options)
{
    switch (signal) {
    case trigger::TriggerSignal::Spo2: return options.spo2;
    case trigger::TriggerSignal::HeartRate: return options.ecg;
    case trigger::TriggerSignal::RespiratoryRate:
    case trigger::TriggerSignal::BreathDuration: return {};
    default: return options.pulse;
    }
}

Result<Report> replayFile(const std::string& file, const TriggerOptions& options, Output& output)
{
    auto read = formats::openRecording(pathFromUtf8(file), options.rate, mappedIfLarge);
    if (!read) return std::unexpected(read.error());
    const auto recording = std::make_shared<const Recording>(std::move(*read));
    trigger::NightPlan plan = options.rule.makePlan(defaultLearningTime(*recording));
    if (plan.choice.channel.empty()) plan.choice.channel = selectTriggerChannel(plan.choice.signal, options);
    const auto replayed = replay(recording, plan, options.cuff);
    if (!replayed) return failInFile(pathFromUtf8(file), replayed.error());
    Report report = makeTriggerReport(plan, *replayed, recording->origin);
    report.warnings.insert(report.warnings.begin(), recording->warnings.begin(), recording->warnings.end());
    if (report.failure) report.failure = failInFile(pathFromUtf8(file), *report.failure).error();
    if (options.plot.empty()) return report;

    const ui::OffscreenApplication drawing;
    const ReportLanguage language;
    ui::Figure figure = ui::AbpmPlots::makeSignalTimeline(plan.choice.signal, replayed->log);
    figure.heading = ReportFiles::makeTitle(pathFromUtf8(file));
    figure.subheading = recording->origin == Origin::Simulated ? ui::Formatter::simulatedLabel() : QString();
    if (const auto written = exportFigure(figure, pathFromUtf8(options.plot)); !written)
        output.reportError(written.error());
    return report;
}

} // namespace

void addTriggerCommand(CLI::App& app, Output& output)
{
    const auto options = std::make_shared<TriggerOptions>();
    CLI::App& command = addCommand(
        app, output, "trigger", "Replay a night's recording and list when readings would be triggered",
        "  sphygma-cli trigger night.hea --signal spo2 --level min --learn 3600 --rest 600\n"
        "  sphygma-cli trigger night.edf --signal pwv --distance 50 --level min max --quota 5 --plot night.png");
    command.add_option("FILE", options->files, "Recordings that contain the trigger signal")->required();
    options->rule.plan = {.choice = {}, .rule = {}, .timedEvery = std::nullopt};
    options->rule.addOptions(command);
    command.add_option("--spo2", options->spo2, "The SpO2 channel")->type_name("NAME");
    command.add_option("--ecg", options->ecg, "The ECG channel")->type_name("NAME");
    command.add_option("--ppg,--arterial", options->pulse, "The PPG or arterial pressure channel")->type_name("NAME");
    command.add_option("--cuff", options->cuff, "The cuff channel. Nothing triggers during an inflation")
        ->type_name("NAME");
    addRateOption(command, options->rate);
    command.add_option("--plot", options->plot, "Plot the signal, thresholds and triggers as .png, .svg, .pdf or .csv")
        ->type_name("FILE");
    addLanguageOption(command);
    command.callback([options, &output] {
        options->rule.makePlan(0);
        if (!options->plot.empty()) {
            if (options->files.size() > 1 || !ui::canExportTo(pathFromUtf8(options->plot)))
                throw CLI::ValidationError("--plot", "takes one recording, and must end in .png, .svg, .pdf or .csv");
            refuseToOverwriteRecordings(std::vector<std::filesystem::path>{pathFromUtf8(options->plot)},
                                        options->files);
        }
        for (const std::string& file : options->files)
            output.reportOrFail(file, catchAsError([&] { return replayFile(file, *options, output); }));
    });
}

} // namespace sphygma::cli
