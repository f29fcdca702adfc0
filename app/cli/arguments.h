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

/// Ends the call as a wrong one if `output` is one of the `inputs`.
void refuseToOverwrite(const std::filesystem::path& output, std::span<const std::string> inputs);

} // namespace sphygma::cli
