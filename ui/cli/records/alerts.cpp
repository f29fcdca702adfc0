#include "app/records/readings/alerts.h"

#include "ui/cli/common/commands.h"
#include "ui/cli/common/records_command.h"
#include "ui/presentation/text/alert_formatter.h"
#include "ui/presentation/text/record_formatter.h"

#include <fmt/core.h>

namespace sphygma::cli {
namespace {

struct AlertOptions {
    std::vector<std::int64_t> acknowledged;
    records::AlertResponse response;
};

Report listAlerts(records::Records& records, const AlertOptions& options)
{
    for (const std::int64_t reading : options.acknowledged)
        unwrap(acknowledgeAlert(records, records::ReadingKey{reading}, options.response));
    const records::OpenAlerts open = unwrap(loadOpenAlerts(records, INT_MAX));
    Report report{open.count == 0 ? "There are no open alerts.\n" : "", {{"alerts", Json::array()}}, {}};
    for (const records::Alert& alert : open.newest) {
        const auto& [patient, reading, breaches, signs] = alert;
        const std::string at = records::toIsoString(reading.at).toStdString();
        const std::string text = ui::AlertFormatter::describeAlert(alert).toStdString();
        report.text += fmt::format("{:>6}  {}  {}: {}{}\n", std::to_underlying(reading.key), at,
                                   ui::RecordFormatter::formatPatientIdentity(patient).toStdString(), text,
                                   reading.simulated ? " [simulated]" : "");
        report.json["alerts"].push_back({{"reading", std::to_underlying(reading.key)},
                                         {"patient", toJsonOrNull(patient.patientId)},
                                         {"at", at},
                                         {"text", text},
                                         {"advice", toJsonOrNull(ui::AlertFormatter::adviseNextStep(alert))},
                                         {"simulated", reading.simulated}});
    }
    return report;
}

} // namespace

void addAlertsCommand(CLI::App& app, Output& output)
{
    RecordsCommand<AlertOptions> command(app, output, "alerts", "List the alerts that nobody has acknowledged",
                                         "  sphygma-cli alerts\n  sphygma-cli alerts --acknowledge 12");
    CLI::Option* acknowledge = command.add("--acknowledge", "ID", &AlertOptions::acknowledged,
                                           "Acknowledge the alerts of these readings first");
    records::AlertResponse& response = command.options().response;
    addTextOption(command.app(), "--symptoms", "TEXT", response.symptoms, "The patient's symptoms")->needs(acknowledge);
    addTextOption(command.app(), "--action", "TEXT", response.action, "What was done")->needs(acknowledge);
    addTextOption(command.app(), "--informed", "TEXT", response.informed, "Who was informed")->needs(acknowledge);
    command.run(listAlerts);
}

} // namespace sphygma::cli
