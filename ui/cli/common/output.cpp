#include "ui/cli/common/output.h"

#include "core/jobs/parallel.h"

#include <spdlog/spdlog.h>

#include <cmath>
#include <cstdio>

namespace sphygma::cli {
namespace {

int toExitCode(ErrorCategory category)
{
    switch (category) {
    case ErrorCategory::Usage: return 2;
    case ErrorCategory::Signal: return 3;
    case ErrorCategory::Input: break;
    }
    return 1;
}

/// Replaces control characters, so that names from files cannot inject terminal escape sequences.
std::string sanitizeForTerminal(std::string text)
{
    std::ranges::replace_if(text, [](unsigned char c) { return (c < ' ' && c != '\n') || c == 0x7F; }, '?');
    return text;
}

std::string formatWarningLines(const Warnings& warnings)
{
    std::string text;
    for (const Message& warning : warnings)
        text += "  Note: " + warning.english() + "\n";
    return text;
}

std::string formatJsonLine(const std::string& file, Json body, const Warnings& warnings)
{
    Json json = withCapacity(body.size() + 2);
    json["file"] = file.empty() ? Json() : Json(file);
    for (auto member = body.begin(); member != body.end(); ++member)
        json[member.key()] = std::move(member.value());
    json["warnings"] = Json::array();
    for (const Message& warning : warnings)
        json["warnings"].push_back(warning.english());
    return json.dump(-1, ' ', false, Json::error_handler_t::replace) + "\n";
}

} // namespace

void Output::report(const std::string& file, const Report& report)
{
    if (report.failure) {
        if (!m_json) print(sanitizeForTerminal(report.text));
        fail(file, *report.failure, report.warnings, report.json);
    } else if (m_json) {
        printJson(file, report.json, report.warnings);
    } else {
        print(
            sanitizeForTerminal((file.empty() ? "" : file + "\n") + report.text + formatWarningLines(report.warnings)));
    }
}

void Output::fail(const std::string& file, const Error& error, const Warnings& warnings, Json details)
{
    reportError(error);
    details["error"] = {{"kind", toString(error.kind)}, {"message", error.message.english()}};
    if (m_json)
        printJson(file, details, warnings);
    else
        warn(warnings);
}

void Output::warn(const Warnings& warnings)
{
    std::fputs(sanitizeForTerminal(formatWarningLines(warnings)).c_str(), stderr);
}

void Output::reportOrFail(const std::string& file, const Result<Report>& report)
{
    if (report)
        this->report(file, *report);
    else
        fail(file, report.error());
}

void Output::reportOnEach(std::span<const std::string> files,
                          const std::function<Result<Report>(const std::string&)>& work)
{
    // Serialising many numbers is slow, so it is done on the worker threads and not in the ordered output step.
    const auto make = [&](std::size_t i) {
        Result<Report> report = catchAsError([&] { return work(files[i]); });
        std::string line;
        if (m_json && report && !report->failure)
            line = formatJsonLine(files[i], std::move(report->json), report->warnings);
        return std::pair(std::move(report), std::move(line));
    };
    runWithJobPool([&] {
        parallelMapOrdered(files.size(), make, [&](std::size_t i, const std::pair<Result<Report>, std::string>& made) {
            if (made.second.empty())
                reportOrFail(files[i], made.first);
            else
                print(made.second);
        });
    });
}

void Output::reportError(const Error& error)
{
    spdlog::warn("failed: {}", toString(error.kind));
    std::fputs(sanitizeForTerminal(error.message.english() + "\n").c_str(), stderr);
    m_exitCode = std::max(m_exitCode, toExitCode(errorCategory(error.kind)));
}

void Output::print(const std::string& text)
{
    if (std::fwrite(text.data(), 1, text.size(), stdout) < text.size() || std::fflush(stdout) != 0)
        reportError({ErrorKind::File, Message::tr("The result could not be written to standard output.")});
}

void Output::printJson(const std::string& file, const Json& body, const Warnings& warnings)
{
    print(formatJsonLine(file, body, warnings));
}

Json withCapacity(std::size_t members, Json object)
{
    object.get_ref<Json::object_t&>().reserve(members);
    return object;
}

Json rounded(std::optional<double> value, int decimals)
{
    double scale = 1;
    for (int i = 0; i < decimals; ++i)
        scale *= 10;
    return value && std::isfinite(*value) ? Json(std::round(*value * scale) / scale + 0.0) : Json();
}

Json rounded(std::span<const double> values, int decimals)
{
    Json::array_t list;
    list.reserve(values.size());
    for (const double value : values)
        list.push_back(rounded(value, decimals));
    return list;
}

void append(Report& report, const Report& more)
{
    report.text += more.text;
    report.json.update(more.json);
    std::ranges::copy(more.warnings, std::back_inserter(report.warnings));
}

} // namespace sphygma::cli
