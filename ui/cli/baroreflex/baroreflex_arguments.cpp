#include "ui/cli/baroreflex/baroreflex_arguments.h"

#include "core/base/paths.h"
#include "ui/cli/common/records_command.h"

namespace sphygma::cli {

void addBaroreflexOptions(CLI::App& command, BaroreflexArguments& arguments)
{
    baroreflex::AnchorRule& rule = arguments.options.rule;
    addChoiceOption(
        command, "--anchors", arguments.options.source,
        "The source of the BPRSA anchors. Default: pulse arrival time (PAT), with a second result from pressure");
    addChoiceOption(command, "--transit-to", arguments.options.point,
                    "The pulse point that ends the PAT. Default: the steepest upstroke");
    addChoiceOption(command, "--direction", rule.direction,
                    "The pressure change that defines an anchor. A rise shortens the PAT");
    addNumberOption(command, "--threshold", rule.threshold, 0, baroreflex::maxAnchorRuleValue,
                    "The change that an anchor must exceed, in ms or mmHg");
    addNumberOption(command, "--slope", rule.slope, 0, baroreflex::maxAnchorRuleValue,
                    "The rate of change that an anchor must exceed, in ms/s or mmHg/s");
    command.add_option("--mean-of", rule.beats, "Find anchors by comparing means over this many beats")
        ->check(CLI::Range(1, baroreflex::maxBeatsInMean));
    addNumberOption(command, "--lock-out", rule.lockOut, 0, baroreflex::maxAnchorRuleValue,
                    "The minimum time between anchors, in seconds");
    addChoiceOption(command, "--sides", rule.sides, "Which side of the anchors is averaged");
    command
        .add_option("--lag", arguments.options.lag, "The sequence method's lag in beats. Default: the best of 0 to 2")
        ->check(CLI::Range(0, baroreflex::maxLagBeats));
    command.add_option("--ecg", arguments.names.ecg, "The ECG channel")->type_name("NAME");
    command.add_option("--ppg", arguments.names.ppg, "The PPG channel")->type_name("NAME");
    command.add_option("--arterial", arguments.names.arterial, "The arterial or finger pressure channel")
        ->type_name("NAME");
    addRateOption(command, arguments.rate);
}

Result<AssessedFile> assessFile(const std::string& file, const BaroreflexArguments& arguments, FileRetention keeping)
{
    auto source = baroreflex::readInput(pathFromUtf8(file), arguments.names, arguments.rate, keeping);
    if (!source) return std::unexpected(source.error());
    auto found = catchAsError([&] { return assess(*source, arguments.options); });
    if (!found) return failInFile(pathFromUtf8(file), found.error());
    return AssessedFile{std::move(*source), std::move(*found)};
}

} // namespace sphygma::cli
