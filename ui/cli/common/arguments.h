#pragma once

#include "core/base/names.h"
#include "core/base/text.h"
#include "core/cuff/evidence.h"
#include "core/cuff/profile/shipped.h"
#include "ui/cli/common/output.h"

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>

// The options that several commands share.
namespace sphygma::cli {

/// A command that takes `--json`, and ends its help with `examples`.
CLI::App& addCommand(CLI::App& app, Output& output, const std::string& name, const std::string& purpose,
                     const std::string& examples);

void addRateOption(CLI::App& command, std::optional<Hertz>& rate);
void addReadOptions(CLI::App& command, cuff::ReadOptions& options);

/// Takes a decimal comma too.
void addNumber(CLI::App& command, const std::string& name, const std::function<void(double)>& take, double least,
               double most, const std::string& purpose);

template <typename Number>
    requires std::is_assignable_v<Number&, double>
void addNumber(CLI::App& command, const std::string& name, Number& number, double least, double most,
               const std::string& purpose)
{
    addNumber(command, name, [&number](double given) { number = given; }, least, most, purpose);
}

/// Ends the call as a wrong one if `output` is one of the `inputs`.
void refuseToOverwrite(const std::filesystem::path& output, std::span<const std::string> inputs);
/// The same for all the files that the `recordings` consist of.
void refuseToOverwriteRecordings(std::span<const std::filesystem::path> outputs,
                                 std::span<const std::string> recordings);

/// A command that only leads to others, like `patient`.
CLI::App& addGroup(CLI::App& app, const std::string& name, const std::string& purpose);

/// Like "left|right".
template <Named Enum>
std::string choicesOf()
{
    const auto names = namesOf(Enum{});
    return joined(std::vector<std::string>(names.begin(), names.end()), "|");
}

/// Adds an option that takes one of an enum's names. `choice` is of that enum, and may be optional.
template <typename Choice>
CLI::Option* addChoice(CLI::App& command, const std::string& name, Choice& choice, const std::string& purpose)
{
    using Enum = decltype(std::optional(choice))::value_type;
    const auto take = [name, &choice](const std::string& text) {
        const auto given = named<Enum>(lowerCase(text));
        if (!given) throw CLI::ValidationError(name, "must be one of " + choicesOf<Enum>());
        const Enum value = *given;
        choice = value;
    };
    return command.add_option_function<std::string>(name, take, purpose)->type_name(choicesOf<Enum>());
}

} // namespace sphygma::cli
