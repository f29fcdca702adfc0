#include "ui/cli/cuff/reading_report.h"

#include <fmt/format.h>

namespace sphygma::cli {
namespace {

void addEstimates(Report& report, const cuff::EstimateSet& estimation)
{
    std::vector<std::string> used;
    for (const cuff::EstimateInfo& info : cuff::allEstimates) {
        const auto value = estimation.values[info.estimate];
        const Fraction weight = estimation.fused.weights[info.estimate];
        if (info.approach == cuff::EstimateMethod::FixedRatio) {
            report.json["estimates"]["oscillometric"][toString(info.pressure)] = rounded(value, 1);
            continue;
        }
        report.json["estimates"][info.name] = rounded(value, 1);
        report.json["weights"][info.name] = rounded(weight, 3);
        if (weight > 0) used.push_back(fmt::format("{} {:.0f} ({:.0f} %)", info.name, *value, 100 * weight));
    }
    report.text += fmt::format("  From {}\n", fmt::join(used, ", "));
}

} // namespace

Report makeCuffReport(const cuff::CuffAnalysis& analysis)
{
    const cuff::CuffReading& reading = *analysis.reading;
    const std::string_view quality = reading.quality() == cuff::ReadingQuality::Good ? "good" : "doubtful";
    const std::string_view ramp = analysis.train->direction == cuff::Direction::Rising ? "rising" : "falling";
    const bool simulated = analysis.evidence->origin == Origin::Simulated;

    Report report;
    report.warnings = collectRemarks(analysis);
    report.text =
        fmt::format("  {:.0f}/{:.0f} mmHg, mean {:.0f}, pulse {:.0f}{}{}\n  Quality {}; profile {}; {} ramp\n",
                    reading.pressures.systolic, reading.pressures.diastolic, reading.pressures.mean,
                    reading.rhythm.rate, reading.rhythm.irregular ? " (irregular)" : "",
                    simulated ? "  [simulated]" : "", quality, analysis.profileName, ramp);
    for (const Pressure pressure : allPressures)
        report.json[toString(pressure)] = rounded(reading.pressures[pressure], 1);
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

} // namespace sphygma::cli
