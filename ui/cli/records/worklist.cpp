#include "core/base/paths.h"
#include "ui/cli/common/commands.h"
#include "ui/cli/common/report_language.h"
#include "ui/cli/records/care_plan_options.h"
#include "ui/presentation/reports/list_report.h"
#include "ui/presentation/text/care_plan_formatter.h"

#include <fmt/format.h>

namespace sphygma::cli {
namespace {

struct WorklistOptions {
    records::WorklistFilter filter = records::WorklistFilter::All;
    std::string out;
};

Json lastReadingToJson(const std::optional<records::Reading>& reading)
{
    if (!reading || !reading->vitals) return {};
    return {{"id", std::to_underlying(reading->key)},
            {"at", toJsonOrNull(records::toIsoString(reading->at))},
            {"systolic", rounded(reading->vitals->systolic, 1)},
            {"diastolic", rounded(reading->vitals->diastolic, 1)},
            {"pulse", rounded(reading->vitals->pulse, 1)},
            {"doubtful", reading->lowConfidence},
            {"simulated", reading->simulated}};
}

Report listWorklist(records::Records& records, const WorklistOptions& options)
{
    const records::Worklist worklist =
        unwrap(options.out.empty() ? loadWorklist(records, options.filter) : exportWorklist(records, options.filter));
    const QDate today = worklist.loadedAt.date();
    Report report{worklist.entries.empty() ? "No patient is on this list.\n" : "", {{"patients", Json::array()}}, {}};
    const auto print = [&report](const QStringList& cells) {
        constexpr std::array widths{26, 13, 12, 11, 7, 17, 11, 0};
        QStringList padded;
        for (const QString& cell : cells)
            padded.append(cell.leftJustified(widths.at(static_cast<std::size_t>(padded.size()))));
        report.text += padded.join(u"  ").trimmed().toStdString() + "\n";
    };
    if (!worklist.entries.empty()) print(ui::CarePlanFormatter::worklistTitles());
    for (const records::WorklistEntry& entry : worklist.entries) {
        print(ui::CarePlanFormatter::formatWorklistEntry(entry, today));
        const Json care = carePlanToJson(entry.patient.care);
        report.json["patients"].push_back({{"id", toJsonOrNull(entry.patient.patientId)},
                                           {"family", toJsonOrNull(entry.patient.familyName)},
                                           {"given", toJsonOrNull(entry.patient.givenName)},
                                           {"last_reading", lastReadingToJson(entry.lastReading)},
                                           {"target", care.at("target")},
                                           {"recall", care.at("recall")},
                                           {"alerts", entry.openAlerts},
                                           {"due", entry.isDue(today)},
                                           {"above_target", entry.isAboveTarget()}});
    }
    if (options.out.empty()) return withNewDatabaseWarning(std::move(report), records);
    unwrap(checkMayOverwrite(records.location(), pathFromUtf8(options.out)));
    const ReportLanguage language;
    unwrap(ui::writeList(ui::CarePlanFormatter::formatWorklist(worklist), worklist.preferences,
                         pathFromUtf8(options.out)));
    report.json["out"] = options.out;
    return report;
}

} // namespace

void addWorklistCommand(CLI::App& app, Output& output)
{
    RecordsCommand<WorklistOptions> command(app, output, "worklist",
                                            "List patients with their last pressure, target, recall date and alerts",
                                            "  sphygma-cli worklist --filter due --out due.pdf");
    addChoiceOption(command.app(), "--filter", command.options().filter, "Which patients to list. Default: all");
    command.add("--out", "FILE", &WorklistOptions::out, "Also write the list as .pdf or .csv");
    addLanguageOption(command.app());
    command.run(listWorklist);
}

} // namespace sphygma::cli
