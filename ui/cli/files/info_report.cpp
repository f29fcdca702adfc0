#include "ui/cli/files/info_report.h"

#include <fmt/format.h>

namespace sphygma::cli {
namespace {

/// Rounds to the seven significant digits that a float sample holds.
Json roundToSamplePrecision(std::optional<double> value)
{
    return value ? Json(std::stod(fmt::format("{:.7g}", *value))) : Json();
}

} // namespace

Report makeInfoReport(const Recording& recording)
{
    const std::string_view format = toString(recording.format);
    const bool simulated = recording.origin == Origin::Simulated;
    Report report{fmt::format("  {}, {:.1f} s{}\n", format, recording.duration(), simulated ? ", simulated" : ""),
                  {{"format", format}, {"duration_s", rounded(recording.duration(), 6)}, {"simulated", simulated}},
                  recording.warnings};
    for (const Channel& channel : recording.channels) {
        const ChannelSummary summary = summarise(channel);
        report.json["channels"].push_back({{"name", channel.name},
                                           {"unit", channel.unit.empty() ? Json() : Json(channel.unit)},
                                           {"rate_hz", rounded(channel.rate, 6)},
                                           {"samples", channel.size()},
                                           {"missing", summary.missing},
                                           {"min", roundToSamplePrecision(summary.minimum)},
                                           {"max", roundToSamplePrecision(summary.maximum)},
                                           {"mean", roundToSamplePrecision(summary.mean)}});
        report.text += fmt::format("  {:<16} {:.6g} Hz, {} samples, {} missing", channel.name, channel.rate,
                                   channel.size(), summary.missing);
        if (summary.mean)
            report.text += fmt::format(", {:.5g} to {:.5g}, mean {:.5g} {}", *summary.minimum, *summary.maximum,
                                       *summary.mean, channel.unit);
        report.text += '\n';
    }
    report.json["annotations"] = recording.annotations.size();
    if (!recording.annotations.empty()) report.text += fmt::format("  {} annotations\n", recording.annotations.size());
    return report;
}

} // namespace sphygma::cli
