#include "core/base/paths.h"
#include "core/formats/read_recording.h"
#include "ui/cli/common/commands.h"
#include "ui/cli/files/info_report.h"

namespace sphygma::cli {
namespace {

struct InfoOptions {
    std::vector<std::string> files;
    std::optional<Hertz> rate;
};

} // namespace

void addInfoCommand(CLI::App& app, Output& output)
{
    const auto options = std::make_shared<InfoOptions>();
    CLI::App& command = addCommand(app, output, "info", "List a recording's channels",
                                   "  sphygma-cli info recording.csv record.hea\n"
                                   "  sphygma-cli info samples.txt --rate 200 --json");
    command.add_option("FILE", options->files, "WFDB records, EDF or BDF files, or text")->required();
    addRateOption(command, options->rate);
    command.callback([options, &output] {
        for (const std::string& file : options->files) {
            if (const auto recording = formats::openRecording(pathFromUtf8(file), options->rate, mappedIfLarge))
                output.report(file, makeInfoReport(*recording));
            else
                output.fail(file, recording.error());
        }
    });
}

} // namespace sphygma::cli
