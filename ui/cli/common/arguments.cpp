#include "ui/cli/common/arguments.h"

#include "core/base/paths.h"
#include "core/formats/read_recording.h"
#include "core/formats/text/cells.h"

#include <fmt/core.h>

namespace sphygma::cli {

CLI::App& addCommand(CLI::App& app, Output& output, const std::string& name, const std::string& description,
                     const std::string& examples)
{
    CLI::App& command = *app.add_subcommand(name, description);
    command.add_flag_callback(
        "--json", [&output] { output.useJson(); }, "Print JSON, one object per line and per file");
    command.footer("Examples:\n" + examples);
    return command;
}

void addRateOption(CLI::App& command, std::optional<Hertz>& rate)
{
    const auto setRate = [&rate](const std::string& text) {
        rate = formats::parseNumber(text);
        if (!rate || *rate < 1e-3 || *rate > 1e6)
            throw CLI::ValidationError("--rate", "must be from 0.001 to 1000000 Hz");
    };
    command.add_option_function<std::string>("--rate", setRate, "The sampling rate of a table without a time column")
        ->type_name("HZ");
}

void addReadOptions(CLI::App& command, cuff::LoadOptions& options)
{
    command.add_option("--cuff", options.channelName, "The cuff pressure channel, if it is not detected")
        ->type_name("NAME");
    addRateOption(command, options.rate);
}

void addNumberOption(CLI::App& command, const std::string& name, const std::function<void(double)>& setValue,
                     double minimum, double maximum, const std::string& description)
{
    const auto read = [=](std::string text) {
        std::ranges::replace(text, ',', '.');
        const double number = formats::parseNumber(text).value_or(minimum - 1);
        if (const bool sensible = number >= minimum && number <= maximum; !sensible)
            throw CLI::ValidationError(name, fmt::format("must be a number from {} to {}", minimum, maximum));
        setValue(number);
    };
    command.add_option_function<std::string>(name, read, description)->type_name("X");
}

void refuseToOverwriteRecordings(std::span<const std::filesystem::path> outputs,
                                 std::span<const std::string> recordings)
{
    std::vector<std::string> inputs;
    for (const std::string& recording : recordings)
        std::ranges::transform(formats::listRecordingFiles(pathFromUtf8(recording)), std::back_inserter(inputs),
                               pathToUtf8);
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

CLI::App& addCommandGroup(CLI::App& app, const std::string& name, const std::string& description)
{
    return *app.add_subcommand(name, description)->require_subcommand(1);
}

} // namespace sphygma::cli
