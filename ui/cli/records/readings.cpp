#include "ui/cli/common/commands.h"
#include "ui/cli/common/stored_reading.h"
#include "ui/presentation/text/alert_formatter.h"
#include "ui/presentation/text/finding_formatter.h"
#include "ui/presentation/text/home_monitoring_formatter.h"
#include "ui/presentation/text/record_formatter.h"

#include <fmt/core.h>

namespace sphygma::cli {
namespace {

struct ReadingsOptions {
    std::string patient;
    PeriodOptions period;
};

void addAverages(Report& report, const records::PatientChart& chart, const records::Period& period)
{
    for (const auto setting : {clinical::MeasurementSetting::Office, clinical::MeasurementSetting::Home}) {
        Json& json = report.json["averages"][toString(setting)];
        const auto average = computeAverage(chart, period, setting);
        if (!average) continue;
        json = {{"count", average->count},
                {"systolic", average->vitals.systolic},
                {"diastolic", average->vitals.diastolic},
                {"pulse", rounded(average->vitals.pulse, 0)},
                {"category", categoryToJson(average->category)}};
        report.text += fmt::format(
            "Average of {} ({}): {}  {}\n", average->count, toString(setting),
            ui::RecordFormatter::formatVitals(average->vitals).toStdString(),
            average->category ? ui::FindingFormatter::formatClassificationWithBasis(*average->category).toStdString()
                              : "");
    }
}

void addHomeWeek(Report& report, const records::PatientChart& chart, const records::Period& period)
{
    Json& json = report.json["home_week"];
    const auto week = findHomeWeek(chart, period);
    if (!week) return;
    const auto averageToJson = [](const std::optional<records::ReadingAverage>& average) {
        if (!average) return Json();
        return Json{{"count", average->count},
                    {"systolic", average->vitals.systolic},
                    {"diastolic", average->vitals.diastolic}};
    };
    json = {{"from", toJsonOrNull(week->period.from.toString(Qt::ISODate))},
            {"to", toJsonOrNull(week->period.to.toString(Qt::ISODate))},
            {"first_day_dropped", week->firstDayDropped},
            {"count", week->readings},
            {"days", week->days},
            {"average", averageToJson(week->average)},
            {"office", averageToJson(week->office)},
            {"treated", week->treated},
            {"phenotype", toJsonOrNull(week->phenotype)}};
    if (week->phenotype) report.text += ui::HomeMonitoringFormatter::describePhenotype(*week).toStdString() + ". ";
    report.text += ui::HomeMonitoringFormatter::describeWeek(*week).toStdString() + "\n";
}

Report listReadings(records::Records& records, const ReadingsOptions& options)
{
    const records::Period period = parsePeriod(options.period);
    const records::PatientChart chart =
        unwrap(loadChart(records, requirePatient(records, options.patient).key, records::AccessPurpose::View));
    Report report{ui::RecordFormatter::formatPatientIdentity(chart.patient).toStdString() + "\n",
                  {{"patient", toJsonOrNull(chart.patient.patientId)}, {"readings", Json::array()}},
                  chart.warnings};
    for (const records::Reading& reading : chart.readings) {
        if (!period.contains(reading.at.date())) continue;
        Report one = makeReadingReport(reading, chart.patient, chart.preferences);
        report.text += one.text;
        one.json["acknowledgements"] = Json::array();
        for (const records::AlertAcknowledgement& each : chart.acknowledgements) {
            if (each.reading != reading.key) continue;
            report.text += "        " + ui::AlertFormatter::describeAcknowledgement(each).toStdString() + "\n";
            one.json["acknowledgements"].push_back({{"at", toJsonOrNull(records::toIsoString(each.at))},
                                                    {"user", toJsonOrNull(each.user)},
                                                    {"symptoms", toJsonOrNull(each.response.symptoms)},
                                                    {"action", toJsonOrNull(each.response.action)},
                                                    {"informed", toJsonOrNull(each.response.informed)}});
        }
        report.json["readings"].push_back(std::move(one.json));
    }
    if (report.json["readings"].empty()) report.text += "There are no readings.\n";
    addAverages(report, chart, period);
    addHomeWeek(report, chart, period);
    report.json["findings"] = Json::array();
    for (const records::SeriesResult& found : evaluateAllSeries(chart, period)) {
        const std::string at = records::toIsoString(found.at).toStdString();
        const std::string text = ui::FindingFormatter::describeSeriesResult(found).toStdString();
        report.text += fmt::format("{}  {}\n", at, text);
        report.json["findings"].push_back(
            {{"at", at}, {"procedure", toString(found.series.procedure)}, {"text", text}});
    }
    report.json["medication"] = Json::array();
    for (const records::MedicationNote& note : chart.medication) {
        const std::string day = note.day.toString(Qt::ISODate).toStdString();
        report.text += fmt::format("Medication note {}, from {}: {}\n", std::to_underlying(note.key), day,
                                   note.text.toStdString());
        report.json["medication"].push_back(
            {{"id", std::to_underlying(note.key)}, {"from", day}, {"text", toJsonOrNull(note.text)}});
    }
    return report;
}

} // namespace

void addReadingsCommand(CLI::App& app, Output& output)
{
    RecordsCommand<ReadingsOptions> command(app, output, "readings", "List a patient's readings, with their averages",
                                            "  sphygma-cli readings --patient 007 --from 2026-03-01 --to 2026-03-31");
    command.add("--patient", "ID", &ReadingsOptions::patient, "The patient ID")->required();
    addPeriodOptions(command.app(), command.options().period);
    command.run(listReadings);
}

} // namespace sphygma::cli
