#include "ui/cli/common/arguments.h"

#include "core/base/paths.h"
#include "core/formats/read_recording.h"
#include "core/formats/text/cells.h"

#include <fmt/core.h>

namespace sphygma::cli {

CLI::App& addCommand(CLI::App& app, Output& output, const std::string& name, const std::string& purpose,
                     const std::string& examples)
{
    CLI::App& command = *app.add_subcommand(name, purpose);
    command.add_flag_callback(
        "--json", [&output] { output.useJson(); }, "Print one JSON object a line, one for each file");
    command.footer("Examples:\n" + examples);
    return command;
}

void addRateOption(CLI::App& command, std::optional<Hertz>& rate)
{
    const auto take = [&rate](const std::string& text) {
        rate = formats::parseNumber(text);
        if (!rate || *rate < 1e-3 || *rate > 1e6)
            throw CLI::ValidationError("--rate", "must be from 0.001 to 1000000 samples a second");
    };
    command.add_option_function<std::string>("--rate", take, "Samples a second, for a table with no time column")
        ->type_name("HZ");
}

void addReadOptions(CLI::App& command, cuff::ReadOptions& options)
{
    command.add_option("--cuff", options.channelName, "The channel with the cuff's pressure, if it is not recognised")
        ->type_name("NAME");
    addRateOption(command, options.rate);
}

void addNumber(CLI::App& command, const std::string& name, const std::function<void(double)>& take, double least,
               double most, const std::string& purpose)
{
    const auto read = [=](std::string text) {
        std::ranges::replace(text, ',', '.');
        const double number = formats::parseNumber(text).value_or(least - 1);
        if (const bool sensible = number >= least && number <= most; !sensible)
            throw CLI::ValidationError(name, fmt::format("must be a number from {} to {}", least, most));
        take(number);
    };
    command.add_option_function<std::string>(name, read, purpose)->type_name("X");
}

void refuseToOverwriteRecordings(std::span<const std::filesystem::path> outputs,
                                 std::span<const std::string> recordings)
{
    std::vector<std::string> inputs;
    for (const std::string& recording : recordings)
        std::ranges::transform(formats::filesReadFor(pathFromUtf8(recording)), std::back_inserter(inputs), pathToUtf8);
    for (const std::filesystem::path& output : outputs)
        refuseToOverwrite(output, inputs);
}

void refuseToOverwrite(const std::filesystem::path& output, std::span<const std::string> inputs)
{
    std::error_code absent;
    for (const std::string& input : inputs)
        if (std::filesystem::equivalent(output, pathFromUtf8(input), absent))
            throw CLI::ValidationError(pathToUtf8(output), "is an input, and would be overwritten");
}

CLI::App& addGroup(CLI::App& app, const std::string& name, const std::string& purpose)
{
    return *app.add_subcommand(name, purpose)->require_subcommand(1);
}

} // namespace sphygma::cli
