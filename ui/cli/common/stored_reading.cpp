#include "ui/cli/common/stored_reading.h"

#include "ui/presentation/text/finding_wording.h"
#include "ui/presentation/text/record_wording.h"

#include <fmt/core.h>

namespace sphygma::cli {
namespace {

Json toJson(std::span<const clinical::Breach> breaches)
{
    Json json = Json::array();
    for (const auto& [limit, value, bound] : breaches)
        json.push_back({{"kind", nameOf(limit)}, {"value", value}, {"limit", bound}});
    return json;
}

} // namespace

std::vector<CLI::Option*> addCircumstanceOptions(CLI::App& command, CircumstanceOptions& options)
{
    return {addChoice(command, "--arm", options.arm, ""), addChoice(command, "--posture", options.posture, ""),
            addChoice(command, "--cuff-size", options.cuff, ""),
            command.add_option("--note", options.note, "Kept with the reading")->type_name("TEXT")};
}

records::Reading withCircumstances(records::Reading reading, const CircumstanceOptions& options)
{
    if (options.arm) reading.arm = options.arm;
    if (options.posture) reading.posture = options.posture;
    if (options.cuff) reading.cuff = options.cuff;
    if (options.note) reading.note = textOf(*options.note);
    return reading;
}

Json jsonOf(const std::optional<clinical::Classification>& category)
{
    if (!category) return {};
    return {{"name", jsonOf(ui::FindingWording::of(*category))},
            {"scheme", nameOf(category->scheme)},
            {"setting", nameOf(category->setting)}};
}

Report reportOf(const records::Reading& reading, const records::Patient& patient,
                const records::Preferences& preferences)
{
    using ui::RecordWording;
    const auto& vitals = reading.vitals;
    const auto category = categoryOf(reading, patient, preferences);
    const std::string at = records::isoText(reading.at).toStdString();
    const auto breaches = findBreaches(reading, preferences.limits);
    QStringList facts{category ? ui::FindingWording::inFull(*category) : QString(),
                      RecordWording::marksOf(reading, preferences),
                      preferences.demo ? QStringLiteral("Simulated") : QString(), ui::FindingWording::of(breaches)};
    facts.removeAll(QString());
    Report report{fmt::format("{:>6}  {}  {:>7}  pulse {:<3}  {}\n", std::to_underlying(reading.key), at,
                              RecordWording::pressureOf(reading).toStdString(),
                              RecordWording::pulseOf(reading).toStdString(), facts.join(u"; ").toStdString()),
                  {{"id", std::to_underlying(reading.key)},
                   {"at", at},
                   {"systolic", vitals ? rounded(vitals->systolic, 1) : Json()},
                   {"mean", vitals ? rounded(vitals->mean, 1) : Json()},
                   {"diastolic", vitals ? rounded(vitals->diastolic, 1) : Json()},
                   {"pulse", vitals ? rounded(vitals->pulse, 1) : Json()},
                   {"note", jsonOf(reading.note)},
                   {"source", nameOf(reading.source)},
                   {"status", nameOf(reading.status)},
                   {"simulated", reading.simulated},
                   {"doubtful", reading.doubtful},
                   {"irregular", reading.irregular},
                   {"remarks", jsonOf(reading.remarks.english())},
                   {"left_out", jsonOf(whyLeftOut(reading, preferences))},
                   {"category", jsonOf(category)},
                   {"setting", nameOf(reading.setting)},
                   {"arm", jsonOf(reading.arm)},
                   {"posture", jsonOf(reading.posture)},
                   {"cuff", jsonOf(reading.cuff)},
                   {"device", jsonOf(reading.device)},
                   {"profile", jsonOf(reading.profile)},
                   {"equipment", jsonOf(reading.equipment)},
                   {"calibration", reading.equipment.isEmpty() ? Json() : Json(reading.adjustment)},
                   {"software", jsonOf(reading.software)},
                   {"user", jsonOf(reading.user)},
                   {"waveform", reading.hasWaveform},
                   {"trigger", reading.trigger ? Json{{"signal", nameOf(reading.trigger->signal)},
                                                      {"level", nameOf(reading.trigger->level)},
                                                      {"value", rounded(reading.trigger->value, 2)}}
                                               : Json()},
                   {"set_aside", jsonOf(reading.setAside)},
                   {"alerts", toJson(breaches)}},
                  {}};
    for (const QString& text : {reading.remarks.english(), reading.note})
        for (const QString& line : QString(text).remove(u'\r').split(u'\n', Qt::SkipEmptyParts))
            report.text += "        " + line.toStdString() + "\n";
    return report;
}

Report reportSaved(const records::SavedReading& saved, const records::Patient& patient,
                   const records::Preferences& preferences)
{
    const auto& [reading, breaches] = saved;
    const auto category = categoryOf(reading, patient, preferences);
    Report report{fmt::format("  Saved as {}reading {} of {}\n", reading.vitals ? "" : "failed ",
                              std::to_underlying(reading.key), ui::RecordWording::identityOf(patient).toStdString()),
                  {{"id", std::to_underlying(reading.key)}, {"category", jsonOf(category)}},
                  {}};
    if (category) report.text += "  " + ui::FindingWording::inFull(*category).toStdString() + "\n";
    addBreaches(report, breaches);
    return report;
}

void addBreaches(Report& report, std::span<const clinical::Breach> breaches)
{
    report.json["alerts"] = toJson(breaches);
    if (!breaches.empty()) report.text += "  ALERT: " + ui::FindingWording::of(breaches).toStdString() + "\n";
}

} // namespace sphygma::cli
