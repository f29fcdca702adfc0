#pragma once

#include "app/cli/output.h"
#include "core/cuff/evidence.h"
#include "core/cuff/profile/shipped.h"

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

} // namespace sphygma::cli
