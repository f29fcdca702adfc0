#include "ui/cli/abpm/trigger_report.h"

#include "core/trigger/replay.h"
#include "ui/presentation/text/night_wording.h"

#include <fmt/format.h>

namespace sphygma::cli {

namespace {

std::optional<trigger::Oximetry> oximetryIn(const trigger::Plan& plan, const trigger::Log& log)
{
    return plan.choice.signal == trigger::Signal::Spo2 ? trigger::oximetryOf(log.trace) : std::nullopt;
}

} // namespace

Seconds usualLearnFor(const Recording& recording)
{
    return std::min(trigger::Settings().learn, std::floor(recording.duration() / 3));
}

Json jsonOf(const trigger::Plan& plan, const trigger::Log& log)
{
    Json json{{"signal", nameOf(plan.choice.signal)},
              {"unit", unitOf(plan.choice.signal)},
              {"levels", Json::array()},
              {"learn_s", plan.rule.learn},
              {"rest_s", plan.rule.rest},
              {"baseline", nullptr},
              {"triggers", Json::array()},
              {"oximetry", nullptr}};
    for (const trigger::Level level : plan.rule.levels)
        json["levels"].push_back(nameOf(level));
    if (const trigger::Baseline& baseline = log.baseline; baseline.isEnough()) {
        const trigger::Thresholds lines{baseline.mean, baseline.sd()};
        json["baseline"] = {{"mean", rounded(lines.mean, 6)},
                            {"sd", rounded(lines.sd, 6)},
                            {"count", baseline.count},
                            {"low", rounded(lines.low(), 6)},
                            {"high", rounded(lines.high(), 6)}};
    }
    for (const trigger::Trigger& trigger : log.triggers)
        json["triggers"].push_back(
            {{"t_s", rounded(trigger.t, 3)}, {"level", nameOf(trigger.level)}, {"value", rounded(trigger.value, 6)}});
    if (const auto oximetry = oximetryIn(plan, log))
        json["oximetry"] = toJson(*oximetry, ui::NightWording::desaturationRule());
    return json;
}

Json toJson(const trigger::Oximetry& oximetry, const QString& rule)
{
    return {{"odi3_per_h", rounded(oximetry.indexOf3(), 1)},
            {"odi4_per_h", rounded(oximetry.indexOf4(), 1)},
            {"grade", nameOf(oximetry.grade())},
            {"below_90_s", oximetry.below90},
            {"below_90_percent", rounded(100 * oximetry.shareBelow90(), 1)},
            {"mean_percent", rounded(oximetry.meanPercent, 1)},
            {"lowest_percent", rounded(oximetry.lowestPercent, 1)},
            {"valid_s", oximetry.valid},
            {"rule", rule.toStdString()}};
}

Report reportOf(const trigger::Plan& plan, const trigger::Replay& replay, Origin origin)
{
    using ui::NightWording;
    const trigger::Log& log = replay.log;
    const trigger::Signal signal = plan.choice.signal;
    Report report{origin == Origin::Simulated ? "  Simulated\n" : "", jsonOf(plan, log), replay.warnings};
    report.json["simulated"] = origin == Origin::Simulated;
    if (!log.baseline.isEnough()) {
        report.failure = {ErrorKind::TooLittleToLearn, log.baseline.flaw().value()};
        return report;
    }
    if (const auto flaw = log.baseline.flaw()) report.warnings.push_back(*flaw);
    report.text += fmt::format("  {}\n  Baseline: {}\n  Triggers: {}\n", NightWording::ruleOf(plan).toStdString(),
                               NightWording::of(signal, log.baseline).toStdString(), log.triggers.size());
    for (const trigger::Trigger& trigger : log.triggers) {
        const auto second = static_cast<long>(trigger.t);
        report.text += fmt::format("    {:2}:{:02}:{:02}  {:<7}  {}\n", second / 3600, second / 60 % 60, second % 60,
                                   nameOf(trigger.level), NightWording::of(signal, trigger.value).toStdString());
    }
    if (const auto oximetry = oximetryIn(plan, log)) {
        for (const ui::NamedFigure& figure : NightWording::of(*oximetry))
            report.text += fmt::format("  {:<24}{}\n", figure.name.toStdString(), figure.value.toStdString());
        report.text += "  " + NightWording::desaturationRule().toStdString() + '\n';
    }
    return report;
}

} // namespace sphygma::cli
