#pragma once

#include "core/base/error.h"

#include <nlohmann/json.hpp>

#include <optional>
#include <span>

namespace sphygma::cli {

using Json = nlohmann::ordered_json;

/// Whether a report's JSON has the lists with a value for each beat.
enum class Detail : std::uint8_t { EachBeat, Summary };

/// What a command has to say about one file, in both forms.
struct Report {
    std::string text;
    Json json = Json::object();
    Warnings warnings;
    /// Makes it the report of a failure.
    std::optional<Error> failure = std::nullopt;
};

void append(Report& report, const Report& more);

/// Prints results and failures by the command line's conventions, and keeps the exit code.
class Output {
public:
    void useJson() { m_json = true; }

    /// `file` is empty for a report that concerns none.
    void report(const std::string& file, const Report& report);
    /// `file` is empty for a failure that concerns no input.
    void fail(const std::string& file, const Error& error, const Warnings& warnings = {},
              Json details = Json::object());
    /// For those that belong to no report.
    static void warn(const Warnings& warnings);
    void reportOrFail(const std::string& file, const Result<Report>& report);
    /// Works on several files at once, and reports in their order.
    void reportOnEach(std::span<const std::string> files,
                      const std::function<Result<Report>(const std::string&)>& work);
    /// A failure beside a result: it goes to standard error and into the exit code.
    void complain(const Error& error);

    int exitCode() const { return m_exitCode; }

private:
    void print(const std::string& text);
    void printJson(const std::string& file, const Json& body, const Warnings& warnings);

    bool m_json = false;
    int m_exitCode = 0;
};

/// A JSON object copies all its members whenever it outgrows its room, and lists are dear to copy.
Json withRoomFor(std::size_t members, Json object = Json::object());

/// `null` if there is no value.
Json rounded(std::optional<double> value, int decimals);
Json rounded(std::span<const double> values, int decimals);

} // namespace sphygma::cli
