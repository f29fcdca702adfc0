#include "ui/cli/common/stored_reading.h"

#include "ui/presentation/text/alert_formatter.h"
#include "ui/presentation/text/finding_formatter.h"
#include "ui/presentation/text/observation_formatter.h"
#include "ui/presentation/text/record_formatter.h"

#include <fmt/core.h>

namespace sphygma::cli {
namespace {

Json alertReasonsToJson(const records::Alert& alert)
{
    Json json = Json::array();
    for (const auto& [limit, value, bound] : alert.breaches)
        json.push_back({{"kind", toString(limit)}, {"value", value}, {"limit", bound}});
    for (const clinical::WarningSign sign : alert.signs)
        json.push_back({{"kind", toString(sign)}, {"value", nullptr}, {"limit", nullptr}});
    return json;
}

Json observationsToJson(const records::Reading& reading, const records::Patient& patient)
{
    using enum clinical::ObservedQuantity;
    const clinical::Observations& observed = reading.observations;
    Json json = Json::object();
    for (const auto& [key, quantity] : {std::pair("spo2_percent", Spo2),
                                        {"temperature_c", Temperature},
                                        {"respiratory_rate", RespiratoryRate},
                                        {"weight_kg", Weight},
                                        {"height_cm", Height},
                                        {"bmi_kg_per_m2", BodyMassIndex}})
        json[key] = rounded(observedValue(observed, quantity), displayedDecimals(quantity));
    const auto score = scoreNews2(reading, patient);
    json.update({{"oxygen", observed.onOxygen || observed.spo2 ? Json(observed.onOxygen) : Json()},
                 {"consciousness", toJsonOrNull(observed.consciousness)},
                 {"news2", score ? Json(score->total) : Json()},
                 {"news2_risk", score ? Json(toString(score->risk)) : Json()}});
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
            {"scheme", category->table == clinical::ReferenceTable::Adult ? toString(category->scheme)
                                                                          : toString(category->table)},
            {"setting", toString(category->setting)}};
}

Report makeReadingReport(const records::Reading& reading, const records::Patient& patient,
                         const records::Preferences& preferences)
{
    using ui::RecordFormatter;
    const auto& vitals = reading.vitals;
    const auto category = classifyReading(reading, patient, preferences);
    const std::string at = records::toIsoString(reading.at).toStdString();
    const records::Alert alert = assessAlert(reading, patient, preferences.limits);
    QStringList facts{category ? ui::FindingFormatter::formatClassificationWithBasis(*category) : QString(),
                      RecordFormatter::formatStatusFlags(reading, preferences),
                      preferences.demo ? QStringLiteral("Simulated") : QString(),
                      ui::AlertFormatter::describeReasons(alert)};
    facts.removeAll(QString());
    Report report{fmt::format("{:>6}  {}  {:>7}  pulse {:<3}  {}\n", std::to_underlying(reading.key), at,
                              RecordFormatter::formatPressure(reading).toStdString(),
                              RecordFormatter::formatPulse(reading).toStdString(), facts.join(u"; ").toStdString()),
                  {{"id", std::to_underlying(reading.key)},
                   {"at", at},
                   {"systolic", vitals ? rounded(vitals->systolic, 1) : Json()},
                   {"mean", vitals ? rounded(vitals->mean, 1) : Json()},
                   {"diastolic", vitals ? rounded(vitals->diastolic, 1) : Json()},
                   {"pulse", rounded(reading.pulseRate(), 1)},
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
                   {"alerts", alertReasonsToJson(alert)}},
                  {}};
    report.json.update(observationsToJson(reading, patient));
    for (const QString& text :
         {ui::ObservationFormatter::describeObservations(reading, patient), reading.remarks.english(), reading.note})
        for (const QString& line : QString(text).remove(u'\r').split(u'\n', Qt::SkipEmptyParts))
            report.text += "        " + line.toStdString() + "\n";
    return report;
}

Report makeSavedReadingReport(const records::SavedReading& saved, const records::Patient& patient,
                              const records::Preferences& preferences)
{
    const records::Reading& reading = saved.reading;
    const auto category = classifyReading(reading, patient, preferences);
    Report report{fmt::format("  Saved as {}reading {} of {}\n", reading.hasValues() ? "" : "failed ",
                              std::to_underlying(reading.key),
                              ui::RecordFormatter::formatPatientIdentity(patient).toStdString()),
                  {{"id", std::to_underlying(reading.key)}, {"category", categoryToJson(category)}},
                  {}};
    if (category)
        report.text += "  " + ui::FindingFormatter::formatClassificationWithBasis(*category).toStdString() + "\n";
    report.json.update(observationsToJson(reading, patient));
    if (const QString observed = ui::ObservationFormatter::describeObservations(reading, patient); !observed.isEmpty())
        report.text += "  " + observed.toStdString() + "\n";
    addAlert(report, assessAlert(reading, patient, preferences.limits));
    if (const auto advice = suggestEcg(reading, patient)) report.warnings.push_back(*advice);
    if (const auto caution = describeUnvalidatedGroup(patient, reading.at.date()); caution && reading.vitals)
        report.warnings.push_back(*caution);
    return report;
}

void addAlert(Report& report, const records::Alert& alert)
{
    report.json["alerts"] = alertReasonsToJson(alert);
    if (alert.hasReasons())
        report.text += fmt::format("  ALERT: {}\n  {}\n", ui::AlertFormatter::describeReasons(alert).toStdString(),
                                   ui::AlertFormatter::adviseNextStep(alert).toStdString());
}

} // namespace sphygma::cli
