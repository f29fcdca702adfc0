#pragma once

#include <CLI/App.hpp>

#include <span>

// Generates the man page and shell completions from the command-line parser's own definitions.
namespace sphygma::cli {

/// Returns the section 1 man page, in roff.
std::string makeManualPage(const CLI::App& app);

/// Lists the commands, options or values that complete the last of the `words`, one per line.
std::string listCompletions(const CLI::App& app, std::span<char* const> words);

} // namespace sphygma::cli
