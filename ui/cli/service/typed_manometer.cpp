#include "ui/cli/service/typed_manometer.h"

#include "core/base/text.h"
#include "ui/cli/platform/terminal.h"

#include <fmt/format.h>

#include <iostream>

namespace sphygma::cli {

bool confirmOnTerminal(const std::string& question)
{
    if (!platform::isTerminal(stdin)) return false;
    std::fputs((question + " Type yes: ").c_str(), stderr);
    std::string answer;
    return std::getline(std::cin, answer) && lowerCase(trimmed(answer)) == "yes";
}

bool TypedManometer::follow(const device::Progress& progress)
{
    const auto& tests = progress.service;
    if (!tests || tests->doing != device::ServiceProgress::Doing::AwaitingReference) {
        m_point.reset();
        return true;
    }
    const auto ask = [&tests] {
        std::fputs(fmt::format("The reference shows, near {:.0f} mmHg: ", tests->target).c_str(), stderr);
    };
    if (std::exchange(m_point, tests->points.size()) != tests->points.size()) {
        m_answered = false;
        ask();
    }
    if (const auto line = m_answered ? std::nullopt : takeLine()) {
        const auto entered = m_reference.enter(*line, tests->target);
        m_answered = entered.has_value();
        if (!entered) {
            std::fputs((entered.error().message.english() + '\n').c_str(), stderr);
            ask();
        }
    }
    return !m_ranOut;
}

std::optional<std::string> TypedManometer::takeLine()
{
    constexpr std::size_t longestLine = 100;
    while (const auto byte = platform::readInputWithoutWaiting()) {
        const bool ended = *byte == EOF;
        const char letter = ended ? '\n' : static_cast<char>(*byte);
        m_ranOut = (ended && m_line.empty()) || m_line.size() > longestLine;
        if (m_ranOut) break;
        if (letter == '\n') return std::exchange(m_line, {});
        m_line += letter;
    }
    return std::nullopt;
}

} // namespace sphygma::cli
