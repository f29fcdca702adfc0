#include "ui/cli/measurement/measurement_report.h"

#include "ui/cli/common/stored_reading.h"
#include "ui/cli/cuff/reading_report.h"
#include "ui/presentation/text/finding_wording.h"

#include <fmt/core.h>

namespace sphygma::cli {
namespace {

/// What is known of a measurement, with or without a reading.
Report circumstancesOf(const device::Outcome& outcome)
{
    Report report{fmt::format("  Peak {:.0f} mmHg; {:.0f} s\n", outcome.peak, outcome.recording.duration()),
                  {{"peak_mmHg", rounded(outcome.peak, 1)},
                   {"duration_s", rounded(outcome.recording.duration(), 2)},
                   {"simulated", outcome.recording.origin == Origin::Simulated || outcome.truth},
                   {"source", nameOf(outcome.byModule ? records::Source::Module : records::Source::Cuff)},
                   {"calibration", outcome.standing.adjustment.number}},
                  outcome.analysis ? remarksOf(*outcome.analysis) : outcome.recording.warnings};
    if (outcome.standing.adjustment.number > 0)
        report.text += fmt::format("  Under adjustment {} of the sensor\n", outcome.standing.adjustment.number);
    if (outcome.byModule && outcome.recording.origin == Origin::Simulated)
        report.text += "  Simulated: not a reading of a person\n";
    if (!outcome.truth) return report;
    const simulator::Truth& truth = *outcome.truth;
    Json& json = report.json["truth"];
    for (const Pressure pressure : allPressures)
        json[nameOf(pressure)] = rounded(truth.pressures[pressure], 1);
    json.update({{"peak_mmHg", rounded(truth.peak, 1)},
                 {"inflated_s", rounded(truth.inflated, 2)},
                 {"final_mmHg", rounded(truth.last, 1)}});
    report.text += fmt::format("  The simulated patient has {:.0f}/{:.0f} mmHg, mean {:.0f}\n",
                               truth.pressures.systolic, truth.pressures.diastolic, truth.pressures.mean);
    return report;
}

Report moduleReadingOf(const clinical::Vitals& vitals)
{
    const auto whole = [](std::optional<double> value) { return value ? fmt::format("{:.0f}", *value) : "-"; };
    return {fmt::format("  {:.0f}/{:.0f} mmHg, mean {}, pulse {}\n  Computed by the cuff module, not by Sphygma\n",
                        vitals.systolic, vitals.diastolic, whole(vitals.mean), whole(vitals.pulse)),
            {{"systolic", vitals.systolic},
             {"mean", rounded(vitals.mean, 0)},
             {"diastolic", vitals.diastolic},
             {"pulse", rounded(vitals.pulse, 0)},
             {"quality", "good"},
             {"irregular", nullptr},
             {"profile", nullptr},
             {"estimates", Json::object()}},
            {}};
}

Json findingToJson(const clinical::SeriesAverage& found)
{
    return {{"systolic", rounded(found.average.systolic, 1)},
            {"diastolic", rounded(found.average.diastolic, 1)},
            {"pulse", rounded(found.average.pulse, 1)},
            {"averaged", found.averaged}};
}

Json findingToJson(const clinical::ArmDifference& found)
{
    return {{"systolic_difference", rounded(found.systolic, 1)}, {"higher_arm", jsonOf(found.higher)}};
}

Json findingToJson(const clinical::StandingResponse& found)
{
    return {{"systolic_change", rounded(found.systolicChange, 1)},
            {"diastolic_change", rounded(found.diastolicChange, 1)},
            {"pulse_change", rounded(found.pulseChange, 1)}};
}

} // namespace

Report reportMeasurement(const device::Outcome& outcome)
{
    Report report;
    if (outcome.moduleReading && !outcome.abort)
        report = moduleReadingOf(*outcome.moduleReading);
    else if (outcome.abort || !outcome.analysis->reading)
        report.failure = outcome.abort ? *outcome.abort : outcome.analysis->reading.error();
    else
        report = readingOf(*outcome.analysis);
    report.warnings.clear();
    append(report, circumstancesOf(outcome));
    if (report.failure) report.text.clear();
    return report;
}

Report reportProcedure(clinical::Procedure procedure, const std::optional<records::SeriesFinding>& finding,
                       bool complete)
{
    Report report{{}, {{"procedure", nameOf(procedure)}, {"complete", complete}, {"finding", nullptr}}, {}};
    if (!finding) return report;
    const std::string text = ui::FindingWording::of(*finding).toStdString();
    report.text = text + '\n';
    Json& json = report.json["finding"] =
        std::visit([](const auto& found) { return findingToJson(found); }, finding->finding);
    json.update({{"text", text}, {"category", jsonOf(finding->category)}, {"simulated", finding->simulated}});
    return report;
}

} // namespace sphygma::cli
