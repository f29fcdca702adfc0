#pragma once

#include "ui/cli/platform/terminal.h"

#include <set>
#include <string>

// Interaction with the user while a device is running. It uses standard error, so that standard output carries only
// results.
namespace sphygma::cli {

/// Asks the user to type yes. Returns false if standard input is not a terminal.
bool confirmOnTerminal(const std::string& question);

/// Prints progress messages and a status line to standard error.
class ProgressPrinter {
public:
    ProgressPrinter() = default;
    ~ProgressPrinter() { showStatus({}); }
    ProgressPrinter(const ProgressPrinter&) = delete;
    ProgressPrinter& operator=(const ProgressPrinter&) = delete;

    /// Replaces the status line, which is shown only on a terminal. An empty line removes it.
    void showStatus(const std::string& line);
    /// Prints permanent text, which also appears when standard error is redirected.
    void print(const std::string& text);
    /// Prints a line unless it has been printed before.
    void printOnce(const std::string& line);

private:
    bool m_terminal = platform::isTerminal(stderr);
    std::string m_status;
    std::set<std::string> m_printed;
};

/// Reads lines from standard input, and never blocks.
class LineReader {
public:
    std::optional<std::string> takeLine();
    /// Whether the input has ended or contained an overlong line.
    bool atEnd() const { return m_atEnd; }

private:
    std::string m_line;
    bool m_atEnd = false;
};

} // namespace sphygma::cli
