#pragma once

#include "ui/cli/platform/terminal.h"

#include <set>
#include <string>

// The dialogue with the user while a device is at work. It uses standard error, which leaves standard output to
// results.
namespace sphygma::cli {

/// Returns false if there is no terminal to ask.
bool confirmOnTerminal(const std::string& question);

class ProgressPrinter {
public:
    ProgressPrinter() = default;
    ~ProgressPrinter() { showStatus({}); }
    ProgressPrinter(const ProgressPrinter&) = delete;
    ProgressPrinter& operator=(const ProgressPrinter&) = delete;

    /// Replaces the status line, which only a terminal shows. An empty line removes it.
    void showStatus(const std::string& line);
    /// Prints text that stays, also in a log file.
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
    /// Whether the input has ended, or is not made of short lines.
    bool atEnd() const { return m_atEnd; }

private:
    std::string m_line;
    bool m_atEnd = false;
};

} // namespace sphygma::cli
