#include "ui/cli/common/commands.h"
#include "ui/cli/common/stored_reading.h"
#include "ui/presentation/text/finding_wording.h"
#include "ui/presentation/text/home_wording.h"
#include "ui/presentation/text/record_wording.h"

#include <fmt/core.h>

namespace sphygma::cli {
namespace {

struct ReadingsOptions {
    std::string patient;
    PeriodOptions period;
};

void addAverages(Report& report, const records::Chart& chart, const records::Period& period)
{
    for (const auto setting : {clinical::Setting::Office, clinical::Setting::Home}) {
        Json& json = report.json["averages"][nameOf(setting)];
        const auto average = averageOf(chart, period, setting);
        if (!average) continue;
        json = {{"count", average->count},
                {"systolic", average->vitals.systolic},
                {"diastolic", average->vitals.diastolic},
                {"pulse", rounded(average->vitals.pulse, 0)},
                {"category", jsonOf(average->category)}};
        report.text +=
            fmt::format("Average of {} ({}): {}  {}\n", average->count, nameOf(setting),
                        ui::RecordWording::of(average->vitals).toStdString(),
                        average->category ? ui::FindingWording::inFull(*average->category).toStdString() : "");
    }
}

void addHomeWeek(Report& report, const records::Chart& chart, const records::Period& period)
{
    Json& json = report.json["home_week"];
    const auto week = homeWeekOf(chart, period);
    if (!week) return;
    const auto pressuresOf = [](const std::optional<records::Average>& average) {
        if (!average) return Json();
        return Json{{"count", average->count},
                    {"systolic", average->vitals.systolic},
                    {"diastolic", average->vitals.diastolic}};
    };
    json = {{"from", jsonOf(week->period.from.toString(Qt::ISODate))},
            {"to", jsonOf(week->period.to.toString(Qt::ISODate))},
            {"first_day_dropped", week->firstDayDropped},
            {"count", week->readings},
            {"days", week->days},
            {"average", pressuresOf(week->average)},
            {"office", pressuresOf(week->office)},
            {"treated", week->treated},
            {"phenotype", jsonOf(week->phenotype)}};
    if (week->phenotype) report.text += ui::HomeWording::verdictOf(*week).toStdString() + ". ";
    report.text += ui::HomeWording::of(*week).toStdString() + "\n";
}

Report listReadings(records::Records& records, const ReadingsOptions& options)
{
    const records::Period period = periodOf(options.period);
    const records::Chart chart =
        must(loadChart(records, patientOf(records, options.patient).key, records::Purpose::View));
    Report report{ui::RecordWording::identityOf(chart.patient).toStdString() + "\n",
                  {{"patient", jsonOf(chart.patient.number)}, {"readings", Json::array()}},
                  chart.warnings};
    for (const records::Reading& reading : chart.readings) {
        if (!period.holds(reading.at.date())) continue;
        Report one = reportOf(reading, chart.patient, chart.preferences);
        report.text += one.text;
        report.json["readings"].push_back(std::move(one.json));
    }
    if (report.json["readings"].empty()) report.text += "There are no readings.\n";
    addAverages(report, chart, period);
    addHomeWeek(report, chart, period);
    report.json["findings"] = Json::array();
    for (const records::SeriesFinding& found : findingsOf(chart, period)) {
        const std::string at = records::isoText(found.at).toStdString();
        const std::string text = ui::FindingWording::of(found).toStdString();
        report.text += fmt::format("{}  {}\n", at, text);
        report.json["findings"].push_back({{"at", at}, {"procedure", nameOf(found.series.procedure)}, {"text", text}});
    }
    report.json["medication"] = Json::array();
    for (const records::MedicationNote& note : chart.medication) {
        const std::string day = note.day.toString(Qt::ISODate).toStdString();
        report.text += fmt::format("Medication note {}, from {}: {}\n", std::to_underlying(note.key), day,
                                   note.text.toStdString());
        report.json["medication"].push_back(
            {{"id", std::to_underlying(note.key)}, {"from", day}, {"text", jsonOf(note.text)}});
    }
    return report;
}

} // namespace

void addReadings(CLI::App& app, Output& output)
{
    RecordsCommand<ReadingsOptions> command(app, output, "readings", "List a patient's readings, with their averages",
                                            "  sphygma-cli readings --patient 007 --from 2026-03-01 --to 2026-03-31");
    command.add("--patient", "ID", &ReadingsOptions::patient, "The patient's number")->required();
    addPeriodOptions(command.app(), command.options().period);
    command.run(listReadings);
}

} // namespace sphygma::cli
