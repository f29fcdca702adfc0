#include "ui/cli/records/care_plan_options.h"

namespace sphygma::cli {
namespace {

/// Leaves the value alone if the option was not given.
template <typename Value, typename Parser>
void applyClearable(Value& value, const std::optional<std::string>& option, const Parser& parse)
{
    if (option) value = option->empty() || lowerCase(*option) == "none" ? Value() : Value(parse(*option));
}

} // namespace

void addCarePlanOptions(CLI::App& command, CarePlanOptions& options)
{
    command.add_option("--due-date", options.dueDate, "The due date of a pregnancy")->type_name("DATE|none");
    command.add_flag("--atrial-fibrillation,!--no-atrial-fibrillation", options.atrialFibrillation,
                     "The patient has known atrial fibrillation");
    command.add_option("--avoid-arm", options.avoidArm, "The arm on which no cuff may be inflated")
        ->transform(CLI::IsMember({"left", "right", "none"}, CLI::ignore_case).description(""))
        ->type_name("left|right|none");
    addChoiceOption(command, "--spo2-scale", options.spo2Scale, "The SpO2 scale of NEWS2. Default: 1");
    command.add_option("--target", options.target, "The highest pressures that are on target")
        ->type_name("SYS/DIA|none");
    command.add_option("--recall", options.recall, "The date from which a reading is due")->type_name("DATE|none");
    for (const auto limit : enumValues<clinical::VitalLimit>())
        command
            .add_option("--" + std::string(toString(limit)), options.alertLimits.at(std::to_underlying(limit)),
                        "The patient's own alert limit")
            ->type_name("N|none");
}

records::CarePlan withOptions(records::CarePlan care, const CarePlanOptions& options)
{
    const auto parseDate = [](const std::string& text) { return unwrap(records::parseDay(toQString(text))); };
    applyClearable(care.dueDate, options.dueDate, parseDate);
    applyClearable(care.recall, options.recall, parseDate);
    applyClearable(care.avoidArm, options.avoidArm,
                   [](const std::string& text) { return parseEnum<clinical::Arm>(text); });
    applyClearable(care.target, options.target,
                   [](const std::string& text) { return unwrap(clinical::parsePressure(text)); });
    care.atrialFibrillation = options.atrialFibrillation.value_or(care.atrialFibrillation);
    care.spo2Scale = options.spo2Scale.value_or(care.spo2Scale);
    for (const auto limit : enumValues<clinical::VitalLimit>())
        applyClearable(care.alertLimits.at(std::to_underlying(limit)),
                       options.alertLimits.at(std::to_underlying(limit)), [limit](const std::string& text) {
                           const double bound = parseNumberArgument(text, "--" + std::string(toString(limit)));
                           return static_cast<int>(std::lround(std::clamp(bound, -1.0, 9999.0)));
                       });
    return care;
}

Json carePlanToJson(const records::CarePlan& care)
{
    Json limits = Json::object();
    for (const auto limit : enumValues<clinical::VitalLimit>())
        limits[toString(limit)] = rounded(care.alertLimits.at(std::to_underlying(limit)), 0);
    return {{"due_date", toJsonOrNull(care.dueDate.toString(Qt::ISODate))},
            {"atrial_fibrillation", care.atrialFibrillation},
            {"avoid_arm", toJsonOrNull(care.avoidArm)},
            {"spo2_scale", static_cast<int>(care.spo2Scale) + 1},
            {"target",
             care.target ? Json{{"systolic", care.target->systolic}, {"diastolic", care.target->diastolic}} : Json()},
            {"recall", toJsonOrNull(care.recall.toString(Qt::ISODate))},
            {"limits", limits}};
}

} // namespace sphygma::cli
