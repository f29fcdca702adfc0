#pragma once

#include <cstdio>
#include <optional>
#include <string>

namespace sphygma::platform {

bool isTerminal(std::FILE* stream);

/// Reads a line from the terminal without showing it. Returns nothing if that is not possible.
std::optional<std::string> readPassword(const std::string& prompt);

/// Returns the next byte of standard input, EOF at its end, or nothing if no byte is waiting.
std::optional<int> readInputWithoutWaiting();

} // namespace sphygma::platform
