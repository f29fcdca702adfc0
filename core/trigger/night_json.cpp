#include "core/base/json_numbers.h"
#include "core/base/limits.h"
#include "core/signal/series.h"
#include "core/trigger/night_log.h"

#include <nlohmann/json.hpp>

// JSON serialisation of the plan and log of a nocturnal monitoring session.

namespace sphygma::trigger {

namespace {

using NightJson = nlohmann::json;

template <typename T>
NightJson optionalToJson(const std::optional<T>& value)
{
    return value ? NightJson(*value) : NightJson();
}

template <typename T>
std::optional<T> optionalFromJson(const NightJson& json)
{
    return json.is_null() ? std::nullopt : std::optional(getChecked<T>(json));
}

template <NamedEnum Enum>
Enum enumFromJson(const NightJson& json)
{
    return parseEnum<Enum>(json.get<std::string>()).value();
}

template <typename Read>
auto parseNightJson(std::string_view text, const Read& read) -> Result<decltype(read(NightJson()))>
{
    if (const auto shape = checkJsonShape(text); !shape) return fail(ErrorKind::Damaged, shape.error().message);
    try {
        return read(NightJson::parse(text));
    } catch (const std::exception& fault) {
        return fail(ErrorKind::Damaged,
                    Message::tr("The stored nocturnal monitoring session cannot be read: %1").arg(fault.what()));
    }
}

} // namespace

std::string toJson(const NightPlan& plan)
{
    NightJson json{{"signal", toString(plan.choice.signal)},
                   {"channel", plan.choice.channel},
                   {"second_channel", plan.choice.secondChannel},
                   {"distance_cm", optionalToJson(plan.choice.distance)},
                   {"levels", NightJson::array()},
                   {"learn_s", plan.rule.learn},
                   {"learning", toString(plan.rule.learning)},
                   {"rest_s", plan.rule.rest},
                   {"quota", optionalToJson(plan.rule.quota)},
                   {"cap", optionalToJson(plan.rule.cap)},
                   {"length_s", plan.length},
                   {"timed_every_s", optionalToJson(plan.timedEvery)},
                   {"same_arm", plan.sameArm}};
    for (const TriggerLevel level : plan.rule.levels)
        json["levels"].push_back(toString(level));
    return json.dump(-1, ' ', false, NightJson::error_handler_t::replace);
}

Result<NightPlan> parsePlan(std::string_view json)
{
    return parseNightJson(json, [](const NightJson& stored) {
        NightPlan plan{{enumFromJson<TriggerSignal>(stored.at("signal")), stored.at("channel"),
                        stored.at("second_channel"), optionalFromJson<Centimetres>(stored.at("distance_cm"))},
                       {{},
                        stored.at("learn_s"),
                        enumFromJson<LearningMode>(stored.at("learning")),
                        stored.at("rest_s"),
                        optionalFromJson<std::size_t>(stored.at("quota")),
                        optionalFromJson<std::size_t>(stored.at("cap"))},
                       stored.at("length_s"),
                       optionalFromJson<Seconds>(stored.at("timed_every_s")),
                       stored.at("same_arm")};
        for (const NightJson& level : stored.at("levels"))
            plan.rule.levels.insert(enumFromJson<TriggerLevel>(level));
        return plan;
    });
}

std::string toJson(const NightLog& log)
{
    NightJson json{{"until_s", log.until},
                   {"clock_unix_s", log.clockUnixS},
                   {"next_slot", log.nextSlot},
                   {"baseline", {log.baseline.count, log.baseline.mean, log.baseline.squares, log.baseline.learnt}}};
    for (const char* list : {"trace", "triggers", "gaps", "thresholds"})
        json[list] = NightJson::array();
    for (const float value : log.trace)
        json["trace"].push_back(std::round(100.0 * value) / 100);
    for (const Trigger& trigger : log.triggers)
        json["triggers"].push_back({trigger.t, toString(trigger.level), trigger.value});
    for (const MonitoringGap& gap : log.gaps)
        json["gaps"].push_back({gap.from, gap.to, toString(gap.lack)});
    for (const auto& [t, thresholds] : log.thresholds)
        json["thresholds"].push_back({t, thresholds.mean, thresholds.sd});
    return json.dump();
}

Result<NightLog> parseLog(std::string_view json)
{
    return parseNightJson(json, [](const NightJson& stored) {
        NightLog log;
        log.until = stored.at("until_s");
        log.clockUnixS = getChecked<std::int64_t>(stored.at("clock_unix_s"));
        log.nextSlot = getChecked<std::size_t>(stored.at("next_slot"));
        const NightJson& baseline = stored.at("baseline");
        log.baseline = {getChecked<std::size_t>(baseline.at(0)), baseline.at(1), baseline.at(2), baseline.at(3)};
        for (const NightJson& value : stored.at("trace"))
            log.trace.push_back(optionalFromJson<float>(value).value_or(static_cast<float>(missing)));
        for (const NightJson& trigger : stored.at("triggers"))
            log.triggers.push_back({trigger.at(0), enumFromJson<TriggerLevel>(trigger.at(1)), trigger.at(2)});
        for (const NightJson& gap : stored.at("gaps"))
            log.gaps.push_back({gap.at(0), gap.at(1), enumFromJson<GapCause>(gap.at(2))});
        for (const NightJson& lines : stored.at("thresholds"))
            log.thresholds.push_back({lines.at(0), {lines.at(1), lines.at(2)}});
        return log;
    });
}

} // namespace sphygma::trigger
