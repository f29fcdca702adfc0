#pragma once

#include "core/base/enum_names.h"
#include "core/base/text.h"
#include "core/cuff/cuff_features.h"
#include "core/cuff/profile/builtin_profiles.h"
#include "ui/cli/common/output.h"

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>

// The options that several commands share.
namespace sphygma::cli {

/// Adds a command that accepts --json and whose help ends with the `examples`.
CLI::App& addCommand(CLI::App& app, Output& output, const std::string& name, const std::string& description,
                     const std::string& examples);

void addRateOption(CLI::App& command, std::optional<Hertz>& rate);
void addReadOptions(CLI::App& command, cuff::LoadOptions& options);

/// Adds an option for a number within a range. It accepts a decimal comma too.
void addNumberOption(CLI::App& command, const std::string& name, const std::function<void(double)>& setValue,
                     double minimum, double maximum, const std::string& description);

template <typename Number>
    requires std::is_assignable_v<Number&, double>
void addNumberOption(CLI::App& command, const std::string& name, Number& number, double minimum, double maximum,
                     const std::string& description)
{
    addNumberOption(command, name, [&number](double given) { number = given; }, minimum, maximum, description);
}

/// Throws a usage error if `output` is one of the `inputs`.
void refuseToOverwrite(const std::filesystem::path& output, std::span<const std::string> inputs);
/// The same check against every file that belongs to the `recordings`.
void refuseToOverwriteRecordings(std::span<const std::filesystem::path> outputs,
                                 std::span<const std::string> recordings);

/// Adds a command that only groups subcommands, as the patient command does.
CLI::App& addCommandGroup(CLI::App& app, const std::string& name, const std::string& description);

/// Joins an enum's names, as in "left|right".
template <NamedEnum Enum>
std::string formatChoices()
{
    const auto names = namesOf(Enum{});
    return joined(std::vector<std::string>(names.begin(), names.end()), "|");
}

/// Adds an option that takes one of an enum's names. `choice` is that enum, or a std::optional of it.
template <typename Choice>
CLI::Option* addChoiceOption(CLI::App& command, const std::string& name, Choice& choice, const std::string& description)
{
    using Enum = decltype(std::optional(choice))::value_type;
    const auto setChoice = [name, &choice](const std::string& text) {
        const auto given = parseEnum<Enum>(lowerCase(text));
        if (!given) throw CLI::ValidationError(name, "must be one of " + formatChoices<Enum>());
        const Enum value = *given;
        choice = value;
    };
    return command.add_option_function<std::string>(name, setChoice, description)->type_name(formatChoices<Enum>());
}

} // namespace sphygma::cli
