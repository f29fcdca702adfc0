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

Result<Report> reportOnCuffless(const CufflessOptions& options, Output& output)
{
    const auto found = beatsInFile(options.file, options.pulse.beats);
    if (!found) return std::unexpected(found.error());
    const auto seen = observe(found->detection, found->analysis, options.pulse.options, reflection::Keep::Figures);
    if (!seen) return failIn(pathFromUtf8(options.file), seen.error());
    const auto setting = settingOf(options.pulse, seen->origin);
    if (!setting) return std::unexpected(setting.error());
    const auto course = courseOf(*seen, *setting, options.pulse.options);
    if (!course)
        return Report{"", Json::object(), seen->warnings, failIn(pathFromUtf8(options.file), course.error()).error()};
    if (options.remember)
        if (const auto kept = remember(options.pulse, *course, seen->origin); !kept) output.complain(kept.error());
    return cufflessOf(*seen, *course, *setting, options.pulse.options);
}

} // namespace

void addCuffless(CLI::App& app, Output& output)
{
    const auto options = std::make_shared<CufflessOptions>();
    CLI::App& command = addCommand(app, output, "cuffless", "Estimate the pressure beat by beat, from ECG and pulse",
                                   "  sphygma-cli cuffless rest.edf --calibration 50:128/82 --height 172 --age 60\n"
                                   "  sphygma-cli cuffless rest.edf --calibration 50:128/82 --patient 007 --remember");
    command.add_option("FILE", options->file, "A recording with a pulse, and best an ECG")->required();
    addPulseOptions(command, options->pulse);
    addCufflessOptions(command, options->pulse);
    command.add_flag("--remember", options->remember, "Add the calibrations to the clinic's reference records")
        ->needs("--patient")
        ->needs("--calibration");
    command.callback([options, &output] {
        std::optional<ui::DrawingWithoutDisplay> qt;
        if (!options->pulse.patient.empty()) qt.emplace();
        output.reportOrFail(options->file, guarded([&] { return reportOnCuffless(*options, output); }));
    });
}

} // namespace sphygma::cli
