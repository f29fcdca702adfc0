#include "core/base/json_numbers.h"
#include "core/base/limits.h"
#include "core/signal/series.h"
#include "core/trigger/night_log.h"

#include <nlohmann/json.hpp>

// The stored form of a night's plan and log.

namespace sphygma::trigger {

namespace {

using Stored = nlohmann::json;

template <typename T>
Stored storedOrNull(const std::optional<T>& value)
{
    return value ? Stored(*value) : Stored();
}

template <typename T>
std::optional<T> unlessNull(const Stored& json)
{
    return json.is_null() ? std::nullopt : std::optional(checkedValueOf<T>(json));
}

template <Named Enum>
Enum enumIn(const Stored& json)
{
    return named<Enum>(json.get<std::string>()).value();
}

template <typename Read>
auto parsedWith(std::string_view text, const Read& read) -> Result<decltype(read(Stored()))>
{
    if (const auto shape = checkJsonShape(text); !shape) return fail(ErrorKind::Damaged, shape.error().message);
    try {
        return read(Stored::parse(text));
    } catch (const std::exception& fault) {
        return fail(ErrorKind::Damaged, Message::tr("The stored night cannot be read: %1").arg(fault.what()));
    }
}

} // namespace

std::string toJson(const Plan& plan)
{
    Stored json{{"signal", nameOf(plan.choice.signal)},
                {"channel", plan.choice.channel},
                {"second_channel", plan.choice.secondChannel},
                {"distance_cm", storedOrNull(plan.choice.distance)},
                {"levels", Stored::array()},
                {"learn_s", plan.rule.learn},
                {"learning", nameOf(plan.rule.learning)},
                {"rest_s", plan.rule.rest},
                {"quota", storedOrNull(plan.rule.quota)},
                {"cap", storedOrNull(plan.rule.cap)},
                {"length_s", plan.length},
                {"timed_every_s", storedOrNull(plan.timedEvery)},
                {"same_arm", plan.sameArm}};
    for (const Level level : plan.rule.levels)
        json["levels"].push_back(nameOf(level));
    return json.dump(-1, ' ', false, Stored::error_handler_t::replace);
}

Result<Plan> parsePlan(std::string_view json)
{
    return parsedWith(json, [](const Stored& stored) {
        Plan plan{{enumIn<Signal>(stored.at("signal")), stored.at("channel"), stored.at("second_channel"),
                   unlessNull<Centimetres>(stored.at("distance_cm"))},
                  {{},
                   stored.at("learn_s"),
                   enumIn<Learning>(stored.at("learning")),
                   stored.at("rest_s"),
                   unlessNull<std::size_t>(stored.at("quota")),
                   unlessNull<std::size_t>(stored.at("cap"))},
                  stored.at("length_s"),
                  unlessNull<Seconds>(stored.at("timed_every_s")),
                  stored.at("same_arm")};
        for (const Stored& level : stored.at("levels"))
            plan.rule.levels.insert(enumIn<Level>(level));
        return plan;
    });
}

std::string toJson(const Log& log)
{
    Stored json{{"until_s", log.until},
                {"clock_unix_s", log.clockUnixS},
                {"next_slot", log.nextSlot},
                {"baseline", {log.baseline.count, log.baseline.mean, log.baseline.squares, log.baseline.learnt}}};
    for (const char* list : {"trace", "triggers", "gaps", "thresholds"})
        json[list] = Stored::array();
    for (const float value : log.trace)
        json["trace"].push_back(std::round(100.0 * value) / 100);
    for (const Trigger& trigger : log.triggers)
        json["triggers"].push_back({trigger.t, nameOf(trigger.level), trigger.value});
    for (const Gap& gap : log.gaps)
        json["gaps"].push_back({gap.from, gap.to, nameOf(gap.lack)});
    for (const auto& [t, thresholds] : log.thresholds)
        json["thresholds"].push_back({t, thresholds.mean, thresholds.sd});
    return json.dump();
}

Result<Log> parseLog(std::string_view json)
{
    return parsedWith(json, [](const Stored& stored) {
        Log log;
        log.until = stored.at("until_s");
        log.clockUnixS = checkedValueOf<std::int64_t>(stored.at("clock_unix_s"));
        log.nextSlot = checkedValueOf<std::size_t>(stored.at("next_slot"));
        const Stored& baseline = stored.at("baseline");
        log.baseline = {checkedValueOf<std::size_t>(baseline.at(0)), baseline.at(1), baseline.at(2), baseline.at(3)};
        for (const Stored& value : stored.at("trace"))
            log.trace.push_back(unlessNull<float>(value).value_or(static_cast<float>(missing)));
        for (const Stored& trigger : stored.at("triggers"))
            log.triggers.push_back({trigger.at(0), enumIn<Level>(trigger.at(1)), trigger.at(2)});
        for (const Stored& gap : stored.at("gaps"))
            log.gaps.push_back({gap.at(0), gap.at(1), enumIn<Lack>(gap.at(2))});
        for (const Stored& lines : stored.at("thresholds"))
            log.thresholds.push_back({lines.at(0), {lines.at(1), lines.at(2)}});
        return log;
    });
}

} // namespace sphygma::trigger
