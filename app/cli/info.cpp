#include "app/cli/commands.h"
#include "core/formats/read_recording.h"

#include <fmt/format.h>

namespace sphygma::cli {
namespace {

struct InfoOptions {
    std::vector<std::string> files;
    std::optional<Hertz> rate;
};

/// A sample holds seven digits; more would be rounding noise.
Json sampleDigits(std::optional<double> value)
{
    return value ? Json(std::stod(fmt::format("{:.7g}", *value))) : Json();
}

Report infoOf(const Recording& recording)
{
    const std::string_view format = recording.format == FileFormat::Wfdb ? "wfdb" : "text";
    const bool simulated = recording.origin == Origin::Simulated;
    Report report{fmt::format("  {}, {:.1f} s{}\n", format, recording.duration(), simulated ? ", simulated" : ""),
                  {{"format", format}, {"duration_s", rounded(recording.duration(), 6)}, {"simulated", simulated}},
                  recording.warnings};
    for (const Channel& channel : recording.channels) {
        const ChannelSummary summary = summarise(channel);
        report.json["channels"].push_back({{"name", channel.name},
                                           {"unit", channel.unit.empty() ? Json() : Json(channel.unit)},
                                           {"rate_hz", rounded(channel.rate, 6)},
                                           {"samples", channel.samples.size()},
                                           {"missing", summary.missing},
                                           {"min", sampleDigits(summary.minimum)},
                                           {"max", sampleDigits(summary.maximum)},
                                           {"mean", sampleDigits(summary.mean)}});
        report.text += fmt::format("  {:<16} {:.6g} Hz, {} samples, {} missing", channel.name, channel.rate,
                                   channel.samples.size(), summary.missing);
        if (summary.mean)
            report.text += fmt::format(", {:.5g} to {:.5g}, mean {:.5g} {}", *summary.minimum, *summary.maximum,
                                       *summary.mean, channel.unit);
        report.text += '\n';
    }
    return report;
}

} // namespace

void addInfo(CLI::App& app, Output& output)
{
    const auto options = std::make_shared<InfoOptions>();
    CLI::App& command = addCommand(app, output, "info", "List a recording's channels",
                                   "  sphygma-cli info recording.csv record.hea\n"
                                   "  sphygma-cli info samples.txt --rate 200 --json");
    command.add_option("FILE", options->files, "WFDB records or delimited text")->required();
    addRateOption(command, options->rate);
    command.callback([options, &output] {
        for (const std::string& file : options->files) {
            if (const auto recording = formats::readRecording(file, options->rate))
                output.report(file, infoOf(*recording));
            else
                output.fail(file, recording.error());
        }
    });
}

} // namespace sphygma::cli
