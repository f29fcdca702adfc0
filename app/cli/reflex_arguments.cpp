#include "app/cli/reflex_arguments.h"

#include "app/cli/records/database.h"
#include "core/formats/cells.h"

namespace sphygma::cli {
namespace {

void addAmount(CLI::App& command, const std::string& name, double& amount, const std::string& purpose)
{
    const auto take = [name, &amount](const std::string& text) {
        amount = formats::parseNumber(text).value_or(-1);
        if (const bool sensible = amount >= 0 && amount <= baroreflex::largestAmount; !sensible)
            throw CLI::ValidationError(name, "must be a number from 0 to 1000");
    };
    command.add_option_function<std::string>(name, take, purpose)->type_name("X");
}

} // namespace

baroreflex::Options ReflexArguments::options() const
{
    baroreflex::Options all = given;
    all.rule.direction = direction.value_or(all.rule.direction);
    all.rule.sides = sides.value_or(all.rule.sides);
    all.point = point.value_or(all.point);
    return all;
}

void addReflexOptions(CLI::App& command, ReflexArguments& arguments)
{
    baroreflex::AnchorRule& rule = arguments.given.rule;
    addChoice(command, "--anchors", arguments.given.source,
              "What they come from. By default transit time, with an index from pressure beside it");
    addChoice(command, "--transit-to", arguments.point, "The point of the pulse. By default the steepest rise");
    addChoice(command, "--direction", arguments.direction, "Of the pressure. A rise shortens the transit time");
    addAmount(command, "--threshold", rule.threshold, "An anchor's change must exceed this, in ms or mmHg");
    addAmount(command, "--slope", rule.slope, "And this, in ms or mmHg a second");
    command.add_option("--mean-of", rule.beats, "Compare the means of so many beats")
        ->check(CLI::Range(1, baroreflex::mostBeatsInMean));
    addAmount(command, "--lock-out", rule.lockOut, "Seconds after an anchor in which there is no other");
    addChoice(command, "--sides", arguments.sides, "Which side of the anchors is averaged");
    command.add_option("--lag", arguments.given.lag, "Beats, for the sequence method. By default the best of 0 to 2")
        ->check(CLI::Range(0, baroreflex::longestLag));
    command.add_option("--ecg", arguments.names.ecg, "The ECG's channel")->type_name("NAME");
    command.add_option("--ppg", arguments.names.ppg, "The finger pulse's channel")->type_name("NAME");
    command.add_option("--arterial", arguments.names.arterial, "The arterial or finger pressure's channel")
        ->type_name("NAME");
    addRateOption(command, arguments.rate);
}

Result<Assessed> assessFile(const std::string& file, const ReflexArguments& arguments)
{
    auto source = baroreflex::readSource(file, arguments.names, arguments.rate);
    if (!source) return std::unexpected(source.error());
    auto found = guarded([&] { return assess(*source, arguments.options()); });
    if (!found) return failIn(file, found.error());
    return Assessed{std::move(*source), std::move(*found)};
}

} // namespace sphygma::cli
