#include "core/base/files.h"
#include "core/base/paths.h"
#include "ui/cli/common/commands.h"
#include "ui/cli/common/records_command.h"
#include "ui/cli/common/report_language.h"
#include "ui/presentation/reports/patient_report.h"

namespace sphygma::cli {
namespace {

struct ReportOptions {
    std::string patient;
    std::string out;
    PeriodOptions period;
    std::optional<records::PaperSize> paper;
    std::optional<clinical::Guideline> scheme;
    std::optional<ui::PatientDocument> kind;
};

Report writeReport(records::Records& records, const ReportOptions& options)
{
    const records::Period period = parsePeriod(options.period);
    unwrap(checkMayOverwrite(records.location(), pathFromUtf8(options.out)));
    records::PatientChart chart =
        unwrap(loadChart(records, requirePatient(records, options.patient).key, records::AccessPurpose::Report));
    chart.preferences.scheme = options.scheme.value_or(chart.preferences.scheme);
    chart.preferences.paper = options.paper.value_or(chart.preferences.paper);
    const ReportLanguage language;
    unwrap(layOutPatientDocument(options.kind.value_or(ui::PatientDocument::FullReport), chart, period,
                                 unwrap(records.user()).displayName())
               .save(pathFromUtf8(options.out)));
    const auto listed = std::ranges::count_if(
        chart.readings, [&period](const auto& reading) { return period.contains(reading.at.date()); });
    return {"The report is in " + options.out + ".\n",
            {{"out", options.out}, {"count", listed}},
            listed == 0 ? Warnings{Message::tr("There are no readings in this period.")} : Warnings()};
}

} // namespace

void addReportCommand(CLI::App& app, Output& output)
{
    RecordsCommand<ReportOptions> command(
        app, output, "report", "Write a patient's PDF report",
        "  sphygma-cli report --patient 007 --out report.pdf --from 2026-01-01 --paper letter");
    command.add("--patient", "ID", &ReportOptions::patient, "The patient ID")->required();
    command.add("--out", "PDF", &ReportOptions::out, "The file to write")->required();
    addPeriodOptions(command.app(), command.options().period);
    addChoiceOption(command.app(), "--paper", command.options().paper, "The paper size. Default: from the settings");
    addChoiceOption(command.app(), "--kind", command.options().kind,
                    "The document: a one-page summary, the full report (default), a handout or a blank home diary");
    addLanguageOption(command.app());
    addChoiceOption(command.app(), "--scheme", command.options().scheme,
                    "The classification scheme. Default: from the settings");
    command.run(writeReport);
}

} // namespace sphygma::cli
