#include "ui/cli/common/console.h"

#include "core/base/text.h"

#include <iostream>
#include <utility>

namespace sphygma::cli {

bool confirmOnTerminal(const std::string& question)
{
    if (!platform::isTerminal(stdin)) return false;
    std::fputs((question + " Type yes: ").c_str(), stderr);
    std::string answer;
    return std::getline(std::cin, answer) && lowerCase(trimmed(answer)) == "yes";
}

void ProgressPrinter::showStatus(const std::string& line)
{
    if (m_terminal && std::exchange(m_status, line) != line) std::fputs(("\r\033[K" + line).c_str(), stderr);
}

void ProgressPrinter::print(const std::string& text)
{
    showStatus({});
    std::fputs(text.c_str(), stderr);
}

void ProgressPrinter::printOnce(const std::string& line)
{
    if (m_printed.insert(line).second) print(line + '\n');
}

std::optional<std::string> LineReader::takeLine()
{
    constexpr std::size_t maxLineLength = 100;
    while (const auto byte = platform::readInputWithoutWaiting()) {
        m_atEnd = (*byte == EOF && m_line.empty()) || m_line.size() > maxLineLength;
        if (m_atEnd) break;
        if (*byte == '\n' || *byte == EOF) return std::exchange(m_line, {});
        m_line += static_cast<char>(*byte);
    }
    return std::nullopt;
}

} // namespace sphygma::cli
