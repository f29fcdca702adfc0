#include "core/base/paths.h"
#include "ui/cli/common/commands.h"
#include "ui/cli/cuffless/cuffless_arguments.h"
#include "ui/cli/cuffless/pulse_report.h"

namespace sphygma::cli {
namespace {

struct CufflessOptions {
    std::string file;
    CufflessArguments pulse;
    bool remember = false;
};

Result<Report> runCufflessOnFile(const CufflessOptions& options, Output& output)
{
    const auto found = detectFileBeats(options.file, options.pulse.beats);
    if (!found) return std::unexpected(found.error());
    const auto observation = extractRecordingFeatures(found->detection, found->analysis, options.pulse.options,
                                                      reflection::OutputDetail::MeasurementsOnly);
    if (!observation) return failInFile(pathFromUtf8(options.file), observation.error());
    const auto setting = loadCufflessSetting(options.pulse, observation->origin);
    if (!setting) return std::unexpected(setting.error());
    const auto course = estimatePressures(*observation, *setting, options.pulse.options);
    if (!course)
        return Report{"", Json::object(), observation->warnings,
                      failInFile(pathFromUtf8(options.file), course.error()).error()};
    if (options.remember)
        if (const auto kept = saveReferenceRecords(options.pulse, *course, observation->origin); !kept)
            output.reportError(kept.error());
    return makeCufflessReport(*observation, *course, *setting, options.pulse.options);
}

} // namespace

void addCufflessCommand(CLI::App& app, Output& output)
{
    const auto options = std::make_shared<CufflessOptions>();
    CLI::App& command = addCommand(app, output, "cuffless", "Estimate the pressure beat by beat, from ECG and PPG",
                                   "  sphygma-cli cuffless rest.edf --calibration 50:128/82 --height 172 --age 60\n"
                                   "  sphygma-cli cuffless rest.edf --calibration 50:128/82 --patient 007 --remember");
    command.add_option("FILE", options->file, "A recording with a pulse wave and preferably an ECG")->required();
    addPulseOptions(command, options->pulse);
    addCufflessOptions(command, options->pulse);
    command.add_flag("--remember", options->remember, "Add the calibrations to the clinic's reference records")
        ->needs("--patient")
        ->needs("--calibration");
    command.callback([options, &output] {
        std::optional<ui::OffscreenApplication> qt;
        if (!options->pulse.patient.empty()) qt.emplace();
        output.reportOrFail(options->file, catchAsError([&] { return runCufflessOnFile(*options, output); }));
    });
}

} // namespace sphygma::cli
