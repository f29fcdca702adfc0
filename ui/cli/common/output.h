#pragma once

#include "core/base/error.h"

#include <nlohmann/json.hpp>

#include <optional>
#include <span>

namespace sphygma::cli {

using Json = nlohmann::ordered_json;

/// Whether a report's JSON includes the per-beat arrays.
enum class Detail : std::uint8_t { EachBeat, Summary };

/// The output of a command for one file, both as text and as JSON.
struct Report {
    std::string text;
    Json json = Json::object();
    Warnings warnings;
    /// If set, the command failed with this error.
    std::optional<Error> failure = std::nullopt;
};

void append(Report& report, const Report& more);

/// Prints results and failures as text or JSON, and tracks the exit code.
class Output {
public:
    void useJson() { m_json = true; }

    /// `file` is empty if the report is not about a file.
    void report(const std::string& file, const Report& report);
    /// `file` is empty if the failure is not about an input file.
    void fail(const std::string& file, const Error& error, const Warnings& warnings = {},
              Json details = Json::object());
    /// Prints warnings that do not belong to a report.
    static void warn(const Warnings& warnings);
    void reportOrFail(const std::string& file, const Result<Report>& report);
    /// Processes the files in parallel, and reports on them in their given order.
    void reportOnEach(std::span<const std::string> files,
                      const std::function<Result<Report>(const std::string&)>& work);
    /// Reports an error that accompanies a result. It is printed to standard error and sets the exit code.
    void reportError(const Error& error);

    int exitCode() const { return m_exitCode; }

private:
    void print(const std::string& text);
    void printJson(const std::string& file, const Json& body, const Warnings& warnings);

    bool m_json = false;
    int m_exitCode = 0;
};

/// Reserves capacity in a JSON object, which otherwise copies all its members, including large arrays, whenever it
/// grows.
Json withCapacity(std::size_t members, Json object = Json::object());

/// Rounds a number for JSON output. A missing or non-finite value becomes null.
Json rounded(std::optional<double> value, int decimals);
Json rounded(std::span<const double> values, int decimals);

/// Builds a JSON array by applying `pick` to each item.
template <typename Items, typename Pick>
Json mapToJsonArray(const Items& items, const Pick& pick)
{
    Json::array_t list;
    list.reserve(std::size(items));
    for (const auto& item : items)
        list.push_back(pick(item));
    return list;
}

} // namespace sphygma::cli
