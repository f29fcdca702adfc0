#include "app/records/readings/alerts.h"

#include "ui/cli/common/commands.h"
#include "ui/cli/common/records_command.h"
#include "ui/presentation/text/finding_wording.h"
#include "ui/presentation/text/record_wording.h"

#include <fmt/core.h>

namespace sphygma::cli {
namespace {

struct AlertOptions {
    std::vector<std::int64_t> acknowledged;
};

Report listAlerts(records::Records& records, const AlertOptions& options)
{
    for (const std::int64_t reading : options.acknowledged)
        must(acknowledgeAlert(records, records::ReadingKey{reading}));
    const records::OpenAlerts open = must(openAlerts(records, INT_MAX));
    Report report{open.count == 0 ? "No alert is open.\n" : "", {{"alerts", Json::array()}}, {}};
    for (const records::Alert& alert : open.newest) {
        const auto& [patient, reading, breaches] = alert;
        const std::string at = records::isoText(reading.at).toStdString();
        const std::string text = ui::FindingWording::of(alert).toStdString();
        report.text += fmt::format("{:>6}  {}  {}: {}{}\n", std::to_underlying(reading.key), at,
                                   ui::RecordWording::identityOf(patient).toStdString(), text,
                                   reading.simulated ? " [simulated]" : "");
        report.json["alerts"].push_back({{"reading", std::to_underlying(reading.key)},
                                         {"patient", jsonOf(patient.number)},
                                         {"at", at},
                                         {"text", text},
                                         {"simulated", reading.simulated}});
    }
    return report;
}

} // namespace

void addAlerts(CLI::App& app, Output& output)
{
    RecordsCommand<AlertOptions> command(app, output, "alerts", "List the alerts that nobody has acknowledged",
                                         "  sphygma-cli alerts\n  sphygma-cli alerts --acknowledge 12");
    command.add("--acknowledge", "ID", &AlertOptions::acknowledged, "First acknowledge those of these readings");
    command.run(listAlerts);
}

} // namespace sphygma::cli
