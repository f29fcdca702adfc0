#include "app/cli/reading_report.h"

#include <fmt/format.h>

namespace sphygma::cli {
namespace {

void addEstimates(Report& report, const cuff::Estimation& estimation)
{
    std::vector<std::string> used;
    for (const cuff::EstimateInfo& info : cuff::allEstimates) {
        const auto value = estimation.values[info.estimate];
        const Fraction weight = estimation.fused.weights[info.estimate];
        if (info.approach == cuff::Approach::FixedRatio) {
            report.json["estimates"]["oscillometric"][nameOf(info.pressure)] = rounded(value, 1);
            continue;
        }
        report.json["estimates"][info.name] = rounded(value, 1);
        report.json["weights"][info.name] = rounded(weight, 3);
        if (weight > 0) used.push_back(fmt::format("{} {:.0f} ({:.0f} %)", info.name, *value, 100 * weight));
    }
    report.text += fmt::format("  From {}\n", fmt::join(used, ", "));
}

/// A sample holds seven digits; more would be rounding noise.
Json sampleDigits(std::optional<double> value)
{
    return value ? Json(std::stod(fmt::format("{:.7g}", *value))) : Json();
}

} // namespace

Report readingOf(const cuff::Analysis& analysis)
{
    const cuff::Reading& reading = *analysis.reading;
    const std::string_view quality = reading.quality() == cuff::Quality::Good ? "good" : "doubtful";
    const std::string_view ramp = analysis.train->direction == cuff::Direction::Rising ? "rising" : "falling";
    const bool simulated = analysis.evidence->origin == Origin::Simulated;

    Report report;
    report.warnings = remarksOf(analysis);
    report.text =
        fmt::format("  {:.0f}/{:.0f} mmHg, mean {:.0f}, pulse {:.0f}{}{}\n  Quality {}; profile {}; {} ramp\n",
                    reading.pressures.systolic, reading.pressures.diastolic, reading.pressures.mean,
                    reading.rhythm.rate, reading.rhythm.irregular ? " (irregular)" : "",
                    simulated ? "  [simulated]" : "", quality, analysis.profileName, ramp);
    for (const Pressure pressure : allPressures)
        report.json[nameOf(pressure)] = rounded(reading.pressures[pressure], 1);
    report.json.update({{"pulse", rounded(reading.rhythm.rate, 1)},
                        {"quality", quality},
                        {"irregular", reading.rhythm.irregular},
                        {"profile", analysis.profileName},
                        {"simulated", simulated},
                        {"channel", analysis.evidence->channelName},
                        {"ramp", ramp}});
    addEstimates(report, analysis.estimation);
    return report;
}

Report infoOf(const Recording& recording)
{
    const std::string_view format = nameOf(recording.format);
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
                                           {"min", sampleDigits(summary.minimum)},
                                           {"max", sampleDigits(summary.maximum)},
                                           {"mean", sampleDigits(summary.mean)}});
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
