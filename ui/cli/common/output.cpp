#include "ui/cli/common/output.h"

#include "core/jobs/parallel.h"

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

std::string jsonLineOf(const std::string& file, Json body, const Warnings& warnings)
{
    Json json = withRoomFor(body.size() + 2);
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
        warn(warnings);
}

void Output::warn(const Warnings& warnings)
{
    std::fputs(printable(linesOf(warnings)).c_str(), stderr);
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
    // Many numbers take a while to become text, which must not keep the other threads waiting.
    const auto make = [&](std::size_t i) {
        Result<Report> report = guarded([&] { return work(files[i]); });
        std::string line;
        if (m_json && report && !report->failure)
            line = jsonLineOf(files[i], std::move(report->json), report->warnings);
        return std::pair(std::move(report), std::move(line));
    };
    onAllCores([&] {
        inParallelInOrder(files.size(), make, [&](std::size_t i, const std::pair<Result<Report>, std::string>& made) {
            if (made.second.empty())
                reportOrFail(files[i], made.first);
            else
                print(made.second);
        });
    });
}

void Output::complain(const Error& error)
{
    spdlog::warn("failed: {}", nameOf(error.kind));
    std::fputs(printable(error.message.english() + "\n").c_str(), stderr);
    m_exitCode = std::max(m_exitCode, exitCodeOf(blameOf(error.kind)));
}

void Output::print(const std::string& text)
{
    if (std::fwrite(text.data(), 1, text.size(), stdout) < text.size() || std::fflush(stdout) != 0)
        complain({ErrorKind::File, Message::tr("The result could not be written to standard output.")});
}

void Output::printJson(const std::string& file, const Json& body, const Warnings& warnings)
{
    print(jsonLineOf(file, body, warnings));
}

Json withRoomFor(std::size_t members, Json object)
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
