#include "ui/cli/baroreflex/reflex_arguments.h"

#include "core/base/paths.h"
#include "ui/cli/common/records_command.h"

namespace sphygma::cli {

void addReflexOptions(CLI::App& command, ReflexArguments& arguments)
{
    baroreflex::AnchorRule& rule = arguments.options.rule;
    addChoice(command, "--anchors", arguments.options.source,
              "What they come from. By default transit time, with an index from pressure beside it");
    addChoice(command, "--transit-to", arguments.options.point, "The point of the pulse. By default the steepest rise");
    addChoice(command, "--direction", rule.direction, "Of the pressure. A rise shortens the transit time");
    addNumber(command, "--threshold", rule.threshold, 0, baroreflex::largestAmount,
              "An anchor's change must exceed this, in ms or mmHg");
    addNumber(command, "--slope", rule.slope, 0, baroreflex::largestAmount, "And this, in ms or mmHg a second");
    command.add_option("--mean-of", rule.beats, "Compare the means of so many beats")
        ->check(CLI::Range(1, baroreflex::mostBeatsInMean));
    addNumber(command, "--lock-out", rule.lockOut, 0, baroreflex::largestAmount,
              "Seconds after an anchor in which there is no other");
    addChoice(command, "--sides", rule.sides, "Which side of the anchors is averaged");
    command.add_option("--lag", arguments.options.lag, "Beats, for the sequence method. By default the best of 0 to 2")
        ->check(CLI::Range(0, baroreflex::longestLag));
    command.add_option("--ecg", arguments.names.ecg, "The ECG's channel")->type_name("NAME");
    command.add_option("--ppg", arguments.names.ppg, "The finger pulse's channel")->type_name("NAME");
    command.add_option("--arterial", arguments.names.arterial, "The arterial or finger pressure's channel")
        ->type_name("NAME");
    addRateOption(command, arguments.rate);
}

Result<Assessed> assessFile(const std::string& file, const ReflexArguments& arguments, Keeping keeping)
{
    auto source = baroreflex::readSource(pathFromUtf8(file), arguments.names, arguments.rate, keeping);
    if (!source) return std::unexpected(source.error());
    auto found = guarded([&] { return assess(*source, arguments.options); });
    if (!found) return failIn(pathFromUtf8(file), found.error());
    return Assessed{std::move(*source), std::move(*found)};
}

} // namespace sphygma::cli
