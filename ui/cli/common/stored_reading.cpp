#include "ui/cli/common/stored_reading.h"

#include "ui/presentation/text/finding_formatter.h"
#include "ui/presentation/text/record_formatter.h"

#include <fmt/core.h>

namespace sphygma::cli {
namespace {

Json breachesToJson(std::span<const clinical::LimitViolation> breaches)
{
    Json json = Json::array();
    for (const auto& [limit, value, bound] : breaches)
        json.push_back({{"kind", toString(limit)}, {"value", value}, {"limit", bound}});
    return json;
}

} // namespace

std::vector<CLI::Option*> addConditionOptions(CLI::App& command, ConditionOptions& options)
{
    return {addChoiceOption(command, "--arm", options.arm, ""),
            addChoiceOption(command, "--posture", options.posture, ""),
            addChoiceOption(command, "--cuff-size", options.cuff, ""),
            command.add_option("--note", options.note, "A note to store with the reading")->type_name("TEXT")};
}

records::Reading withConditions(records::Reading reading, const ConditionOptions& options)
{
    if (options.arm) reading.arm = options.arm;
    if (options.posture) reading.posture = options.posture;
    if (options.cuff) reading.cuff = options.cuff;
    if (options.note) reading.note = toQString(*options.note);
    return reading;
}

Json categoryToJson(const std::optional<clinical::Classification>& category)
{
    if (!category) return {};
    return {{"name", toJsonOrNull(ui::FindingFormatter::formatClassification(*category))},
            {"scheme", toString(category->scheme)},
            {"setting", toString(category->setting)}};
}

Report makeReadingReport(const records::Reading& reading, const records::Patient& patient,
                         const records::Preferences& preferences)
{
    using ui::RecordFormatter;
    const auto& vitals = reading.vitals;
    const auto category = classifyReading(reading, patient, preferences);
    const std::string at = records::toIsoString(reading.at).toStdString();
    const auto breaches = findBreaches(reading, preferences.limits);
    QStringList facts{category ? ui::FindingFormatter::formatClassificationWithBasis(*category) : QString(),
                      RecordFormatter::formatStatusFlags(reading, preferences),
                      preferences.demo ? QStringLiteral("Simulated") : QString(),
                      ui::FindingFormatter::describeLimitViolations(breaches)};
    facts.removeAll(QString());
    Report report{fmt::format("{:>6}  {}  {:>7}  pulse {:<3}  {}\n", std::to_underlying(reading.key), at,
                              RecordFormatter::formatPressure(reading).toStdString(),
                              RecordFormatter::formatPulse(reading).toStdString(), facts.join(u"; ").toStdString()),
                  {{"id", std::to_underlying(reading.key)},
                   {"at", at},
                   {"systolic", vitals ? rounded(vitals->systolic, 1) : Json()},
                   {"mean", vitals ? rounded(vitals->mean, 1) : Json()},
                   {"diastolic", vitals ? rounded(vitals->diastolic, 1) : Json()},
                   {"pulse", vitals ? rounded(vitals->pulse, 1) : Json()},
                   {"note", toJsonOrNull(reading.note)},
                   {"source", toString(reading.source)},
                   {"status", toString(reading.status)},
                   {"simulated", reading.simulated},
                   {"doubtful", reading.lowConfidence},
                   {"irregular", reading.irregular},
                   {"remarks", toJsonOrNull(reading.remarks.english())},
                   {"left_out", toJsonOrNull(findExclusionReason(reading, preferences))},
                   {"category", categoryToJson(category)},
                   {"setting", toString(reading.setting)},
                   {"arm", toJsonOrNull(reading.arm)},
                   {"posture", toJsonOrNull(reading.posture)},
                   {"cuff", toJsonOrNull(reading.cuff)},
                   {"device", toJsonOrNull(reading.device)},
                   {"profile", toJsonOrNull(reading.profile)},
                   {"equipment", toJsonOrNull(reading.equipment)},
                   {"calibration", reading.equipment.isEmpty() ? Json() : Json(reading.adjustment)},
                   {"software", toJsonOrNull(reading.software)},
                   {"user", toJsonOrNull(reading.user)},
                   {"waveform", reading.hasWaveform},
                   {"trigger", reading.trigger ? Json{{"signal", toString(reading.trigger->signal)},
                                                      {"level", toString(reading.trigger->level)},
                                                      {"value", rounded(reading.trigger->value, 2)}}
                                               : Json()},
                   {"set_aside", toJsonOrNull(reading.exclusionReason)},
                   {"alerts", breachesToJson(breaches)}},
                  {}};
    for (const QString& text : {reading.remarks.english(), reading.note})
        for (const QString& line : QString(text).remove(u'\r').split(u'\n', Qt::SkipEmptyParts))
            report.text += "        " + line.toStdString() + "\n";
    return report;
}

Report makeSavedReadingReport(const records::SavedReading& saved, const records::Patient& patient,
                              const records::Preferences& preferences)
{
    const auto& [reading, breaches] = saved;
    const auto category = classifyReading(reading, patient, preferences);
    Report report{fmt::format("  Saved as {}reading {} of {}\n", reading.vitals ? "" : "failed ",
                              std::to_underlying(reading.key),
                              ui::RecordFormatter::formatPatientIdentity(patient).toStdString()),
                  {{"id", std::to_underlying(reading.key)}, {"category", categoryToJson(category)}},
                  {}};
    if (category)
        report.text += "  " + ui::FindingFormatter::formatClassificationWithBasis(*category).toStdString() + "\n";
    addBreaches(report, breaches);
    return report;
}

void addBreaches(Report& report, std::span<const clinical::LimitViolation> breaches)
{
    report.json["alerts"] = breachesToJson(breaches);
    if (!breaches.empty())
        report.text += "  ALERT: " + ui::FindingFormatter::describeLimitViolations(breaches).toStdString() + "\n";
}

} // namespace sphygma::cli
