#include "core/base/paths.h"
#include "core/formats/write_recording.h"
#include "ui/cli/common/commands.h"
#include "ui/cli/cuffless/cuffless_arguments.h"
#include "ui/cli/cuffless/pulse_report.h"

namespace sphygma::cli {
namespace {

struct ReflectionOptions {
    std::vector<std::string> files;
    CufflessArguments pulse;
    std::string out;
};

Result<Report> runReflectionOnFile(const std::string& file, const ReflectionOptions& options)
{
    const auto found = detectFileBeats(file, options.pulse.beats);
    if (!found) return std::unexpected(found.error());
    const auto observation = extractRecordingFeatures(found->detection, found->analysis, options.pulse.options,
                                                      options.out.empty() ? reflection::OutputDetail::MeasurementsOnly
                                                                          : reflection::OutputDetail::Channels);
    if (!observation) return failInFile(pathFromUtf8(file), observation.error());
    const auto setting = loadCufflessSetting(options.pulse, observation->origin);
    if (!setting) return std::unexpected(setting.error());

    Report report = makeReflectionReport(*observation, *setting, options.pulse.options);
    if (report.failure) report.failure = failInFile(pathFromUtf8(file), *report.failure).error();
    if (report.failure || options.out.empty()) return report;
    if (auto written =
            formats::writeRecording(observation->reflections.channels, pathFromUtf8(options.out), report.warnings);
        !written)
        return std::unexpected(written.error());
    report.json["out"] = options.out;
    return report;
}

} // namespace

void addReflectionCommand(CLI::App& app, Output& output)
{
    const auto options = std::make_shared<ReflectionOptions>();
    CLI::App& command =
        addCommand(app, output, "reflection", "Separate each pulse into forward and reflected waves, and time both",
                   "  sphygma-cli reflection rest.edf --height 172 --out waves.csv\n"
                   "  sphygma-cli reflection pulse.csv --calibration 30:128/82 --json");
    command.add_option("FILE", options->files, "Recordings with a pulse wave and optionally an ECG")->required();
    command.add_option("--out", options->out, "Write the channels PM, PK and D as .csv, .edf or .hea")
        ->type_name("FILE");
    addPulseOptions(command, options->pulse);
    command.callback([options, &output] {
        if (options->files.size() > 1 && (!options->out.empty() || !options->pulse.calibrations.empty()))
            throw CLI::ValidationError("--out and --calibration", "take one recording at a time");
        if (!options->out.empty())
            refuseToOverwriteRecordings(formats::listOutputFiles(pathFromUtf8(options->out)), options->files);
        for (const std::string& file : options->files)
            output.reportOrFail(file, catchAsError([&] { return runReflectionOnFile(file, *options); }));
    });
}

} // namespace sphygma::cli
