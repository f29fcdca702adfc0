#include "app/cli/output.h"

#include <spdlog/spdlog.h>

#include <cmath>
#include <cstdio>

namespace sphygma::cli {
namespace {

int exitCodeOf(Blame blame)
{
    switch (blame) {
    case Blame::Call: return 2;
    case Blame::Signal: return 3;
    case Blame::Input: break;
    }
    return 1;
}

/// Names from files must not steer the terminal.
std::string printable(std::string text)
{
    std::ranges::replace_if(text, [](unsigned char c) { return (c < ' ' && c != '\n') || c == 0x7F; }, '?');
    return text;
}

std::string linesOf(const Warnings& warnings)
{
    std::string text;
    for (const Message& warning : warnings)
        text += "  Note: " + warning.english() + "\n";
    return text;
}

} // namespace

void Output::report(const std::string& file, const Report& report)
{
    if (report.failure) {
        if (!m_json) print(printable(report.text));
        fail(file, *report.failure, report.warnings, report.json);
    } else if (m_json) {
        printJson(file, report.json, report.warnings);
    } else {
        print(printable((file.empty() ? "" : file + "\n") + report.text + linesOf(report.warnings)));
    }
}

void Output::fail(const std::string& file, const Error& error, const Warnings& warnings, Json details)
{
    complain(error);
    details["error"] = {{"kind", nameOf(error.kind)}, {"message", error.message.english()}};
    if (m_json)
        printJson(file, details, warnings);
    else
        std::fputs(printable(linesOf(warnings)).c_str(), stderr);
}

void Output::reportOrFail(const std::string& file, const Result<Report>& report)
{
    if (report)
        this->report(file, *report);
    else
        fail(file, report.error());
}

void Output::complain(const Error& error)
{
    spdlog::warn("failed: {}", nameOf(error.kind));
    std::fputs(printable(error.message.english() + "\n").c_str(), stderr);
    m_exitCode = std::max(m_exitCode, exitCodeOf(blameOf(error.kind)));
}

void Output::print(const std::string& text)
{
    if (std::fputs(text.c_str(), stdout) < 0 || std::fflush(stdout) != 0)
        complain({ErrorKind::File, Message::tr("The result could not be written to standard output.")});
}

void Output::printJson(const std::string& file, const Json& body, const Warnings& warnings)
{
    Json json{{"file", file.empty() ? Json() : Json(file)}};
    json.update(body);
    json["warnings"] = Json::array();
    for (const Message& warning : warnings)
        json["warnings"].push_back(warning.english());
    print(json.dump(-1, ' ', false, Json::error_handler_t::replace) + "\n");
}

Json rounded(std::optional<double> value, int decimals)
{
    const double scale = std::pow(10.0, decimals);
    return value && std::isfinite(*value) ? Json(std::round(*value * scale) / scale + 0.0) : Json();
}

Json rounded(std::span<const double> values, int decimals)
{
    Json list = Json::array();
    for (const double value : values)
        list.push_back(rounded(value, decimals));
    return list;
}

} // namespace sphygma::cli
