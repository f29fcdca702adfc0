#include "ui/cli/measurement/measurement_report.h"

#include "ui/cli/common/stored_reading.h"
#include "ui/cli/cuff/reading_report.h"
#include "ui/presentation/text/finding_formatter.h"

#include <fmt/core.h>

namespace sphygma::cli {
namespace {

/// Reports the details of a measurement that are known whether or not it gave a reading.
Report makeMeasurementDetailsReport(const device::TaskResult& outcome)
{
    Report report{
        fmt::format("  Peak {:.0f} mmHg; {:.0f} s\n", outcome.peak, outcome.recording.duration()),
        {{"peak_mmHg", rounded(outcome.peak, 1)},
         {"duration_s", rounded(outcome.recording.duration(), 2)},
         {"simulated", outcome.recording.origin == Origin::Simulated || outcome.truth},
         {"source", toString(outcome.isFromModule ? records::ReadingSource::Module : records::ReadingSource::Cuff)},
         {"calibration", outcome.serviceStatus.adjustment.number}},
        outcome.analysis ? collectRemarks(*outcome.analysis) : outcome.recording.warnings};
    if (outcome.serviceStatus.adjustment.number > 0)
        report.text += fmt::format("  Under adjustment {} of the sensor\n", outcome.serviceStatus.adjustment.number);
    if (outcome.isFromModule && outcome.recording.origin == Origin::Simulated)
        report.text += "  Simulated: not a reading of a person\n";
    if (!outcome.truth) return report;
    const simulator::GroundTruth& truth = *outcome.truth;
    Json& json = report.json["truth"];
    for (const Pressure pressure : allPressures)
        json[toString(pressure)] = rounded(truth.pressures[pressure], 1);
    json.update({{"peak_mmHg", rounded(truth.peak, 1)},
                 {"inflated_s", rounded(truth.inflated, 2)},
                 {"final_mmHg", rounded(truth.last, 1)}});
    report.text += fmt::format("  The simulated patient has {:.0f}/{:.0f} mmHg, mean {:.0f}\n",
                               truth.pressures.systolic, truth.pressures.diastolic, truth.pressures.mean);
    return report;
}

Report makeModuleReadingReport(const clinical::Vitals& vitals)
{
    const auto formatInteger = [](std::optional<double> value) { return value ? fmt::format("{:.0f}", *value) : "-"; };
    return {fmt::format("  {:.0f}/{:.0f} mmHg, mean {}, pulse {}\n  Computed by the cuff module, not by Sphygma\n",
                        vitals.systolic, vitals.diastolic, formatInteger(vitals.mean), formatInteger(vitals.pulse)),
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

Json procedureResultToJson(const clinical::SeriesAverage& found)
{
    return {{"systolic", rounded(found.average.systolic, 1)},
            {"diastolic", rounded(found.average.diastolic, 1)},
            {"pulse", rounded(found.average.pulse, 1)},
            {"averaged", found.averaged}};
}

Json procedureResultToJson(const clinical::ArmDifference& found)
{
    return {{"systolic_difference", rounded(found.systolic, 1)}, {"higher_arm", toJsonOrNull(found.higher)}};
}

Json procedureResultToJson(const clinical::OrthostaticResponse& found)
{
    return {{"systolic_change", rounded(found.systolicChange, 1)},
            {"diastolic_change", rounded(found.diastolicChange, 1)},
            {"pulse_change", rounded(found.pulseChange, 1)}};
}

} // namespace

Report reportMeasurement(const device::TaskResult& outcome)
{
    Report report;
    if (outcome.moduleReading && !outcome.error)
        report = makeModuleReadingReport(*outcome.moduleReading);
    else if (outcome.error || !outcome.analysis->reading)
        report.failure = outcome.error ? *outcome.error : outcome.analysis->reading.error();
    else
        report = makeCuffReport(*outcome.analysis);
    report.warnings.clear();
    append(report, makeMeasurementDetailsReport(outcome));
    if (report.failure) report.text.clear();
    return report;
}

Report reportProcedure(clinical::ProcedureKind procedure, const std::optional<records::SeriesResult>& finding,
                       bool complete)
{
    Report report{{}, {{"procedure", toString(procedure)}, {"complete", complete}, {"finding", nullptr}}, {}};
    if (!finding) return report;
    const std::string text = ui::FindingFormatter::describeSeriesResult(*finding).toStdString();
    report.text = text + '\n';
    Json& json = report.json["finding"] =
        std::visit([](const auto& found) { return procedureResultToJson(found); }, finding->result);
    json.update({{"text", text},
                 {"category", categoryToJson(finding->category)},
                 {"simulated", finding->simulated},
                 {"irregular", finding->irregular}});
    return report;
}

} // namespace sphygma::cli
