#pragma once

#include <CLI/App.hpp>

#include <span>

// What the manual and the shell are told of the commands. Both come from the parser itself.
namespace sphygma::cli {

/// In roff, for section 1.
std::string manualPageOf(const CLI::App& app);

/// The commands, options or values that the last of the `words` may grow into, a line each.
std::string completionsOf(const CLI::App& app, std::span<char* const> words);

} // namespace sphygma::cli
