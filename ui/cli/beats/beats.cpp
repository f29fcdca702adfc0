#include "ui/cli/beats/beats_report.h"
#include "ui/cli/common/commands.h"

namespace sphygma::cli {

void addBeatsCommand(CLI::App& app, Output& output)
{
    const auto files = std::make_shared<std::vector<std::string>>();
    const auto arguments = std::make_shared<BeatArguments>();
    CLI::App& command = addCommand(app, output, "beats", "Detect and classify the beats, and report the rhythm",
                                   "  sphygma-cli beats recording.edf\n  sphygma-cli beats *.hea --ecg II --json");
    command.add_option("FILE", *files, "Recordings with an ECG, a pulse wave or both")->required();
    addBeatOptions(command, *arguments);
    const CLI::Option* only =
        command.add_option("--only", "Compute nothing else, which is much faster")->check(CLI::IsMember({"r-peaks"}));
    command.callback([files, arguments, only, &output] {
        output.reportOnEach(*files, [&arguments, only](const std::string& file) {
            if (only->count() > 0) return makeRPeaksReport(file, *arguments);
            const auto found = detectFileBeats(file, *arguments);
            return found ? Result<Report>(makeBeatsReport(*found)) : std::unexpected(found.error());
        });
    });
}

} // namespace sphygma::cli
