#include "ui/cli/baroreflex/baroreflex_arguments.h"

#include "core/base/paths.h"
#include "core/formats/text/cells.h"
#include "ui/cli/common/records_command.h"

namespace sphygma::cli {

void addBaroreflexOptions(CLI::App& command, BaroreflexArguments& arguments)
{
    baroreflex::AnchorRule& rule = arguments.options.rule;
    addChoiceOption(
        command, "--anchors", arguments.options.source,
        "The source of the BPRSA anchors. Default: pulse arrival time (PAT), with a second result from pressure");
    addChoiceOption(command, "--transit-to", arguments.options.point,
                    "The pulse point that ends the PAT. Default: the smoothed upstroke");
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
    addChoiceOption(command, "--usable", rule.required,
                    "The intervals around an anchor that must be usable. Default: the six central ones");
    addNumberOption(command, "--from", arguments.options.from, 0, baroreflex::maxSegmentSeconds,
                    "The second at which the analysis begins");
    addNumberOption(command, "--to", arguments.options.to, 0, baroreflex::maxSegmentSeconds,
                    "The second at which the analysis ends");
    command.add_flag("--no-correction{false}", arguments.options.excludesIntervals,
                     "Use every interval, even next to an ectopic beat or an artefact");
    command.add_flag("--detrend", arguments.options.detrends,
                     "Remove slow trends before computing heart rate variability");
    command
        .add_option("--lag", arguments.options.lag, "The sequence method's lag in beats. Default: the best of 0 to 2")
        ->check(CLI::Range(0, baroreflex::maxLagBeats));
    command.add_option("--ecg", arguments.names.ecg, "The ECG channel")->type_name("NAME");
    command.add_option("--ppg", arguments.names.ppg, "The PPG channel")->type_name("NAME");
    command.add_option("--arterial", arguments.names.arterial, "The arterial or finger pressure channel")
        ->type_name("NAME");
    addRateOption(command, arguments.rate);
}

void addSegmentOption(CLI::App& command, std::vector<NamedSegment>& segments)
{
    const auto parse = [&segments](const std::vector<std::string>& texts) {
        for (const std::string& text : texts) {
            const std::size_t colon = text.rfind(':');
            const auto times = split(std::string_view(text).substr(colon + 1), "-");
            const auto from = times.size() == 2 ? formats::parseNumber(times[0]) : std::nullopt;
            const auto to = times.size() == 2 ? formats::parseNumber(times[1]) : std::nullopt;
            if (colon == std::string::npos || !from || !to)
                throw CLI::ValidationError("--segment",
                                           "must be a name and two times in seconds, such as supine:0-300");
            segments.push_back({text.substr(0, colon), {*from, *to}});
        }
    };
    command
        .add_option_function<std::vector<std::string>>(
            "--segment", parse, "A part that is analysed on its own as well. Repeat it for each part")
        ->type_name("NAME:FROM-TO")
        ->allow_extra_args(false);
}

Result<AssessedFile> assessFile(const std::string& file, const BaroreflexArguments& arguments,
                                std::span<const NamedSegment> segments)
{
    const auto source = baroreflex::readInput(pathFromUtf8(file), arguments.names, arguments.rate, mappedIfLarge);
    if (!source) return std::unexpected(source.error());
    std::vector options(segments.size() + 1, arguments.options);
    for (std::size_t i = 0; i < segments.size(); ++i) {
        options[i].from = segments[i].time.from;
        options[i].to = segments[i].time.to;
    }
    auto assessed = catchAsError([&]() -> Result<AssessedFile> {
        auto results = assessEach(*source, options);
        auto whole = std::move(results.back());
        results.pop_back();
        if (!whole) return std::unexpected(whole.error());
        return AssessedFile{std::move(*whole), std::move(results)};
    });
    return assessed ? std::move(assessed) : failInFile(pathFromUtf8(file), assessed.error());
}

} // namespace sphygma::cli
