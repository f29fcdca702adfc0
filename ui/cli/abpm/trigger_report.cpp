#include "ui/cli/abpm/trigger_report.h"

#include "core/trigger/replay.h"
#include "ui/presentation/text/night_formatter.h"

#include <fmt/format.h>

namespace sphygma::cli {

namespace {

std::optional<trigger::OximetrySummary> scoreOximetryIfSpo2(const trigger::NightPlan& plan,
                                                            const trigger::NightLog& log)
{
    return plan.choice.signal == trigger::TriggerSignal::Spo2 ? trigger::analyseOximetry(log.trace) : std::nullopt;
}

} // namespace

Seconds defaultLearningTime(const Recording& recording)
{
    return std::min(trigger::TriggerSettings().learn, std::floor(recording.duration() / 3));
}

Json triggerLogToJson(const trigger::NightPlan& plan, const trigger::NightLog& log)
{
    Json json{{"signal", toString(plan.choice.signal)},
              {"unit", unitSymbol(plan.choice.signal)},
              {"levels", Json::array()},
              {"learn_s", plan.rule.learn},
              {"rest_s", plan.rule.rest},
              {"baseline", nullptr},
              {"triggers", Json::array()},
              {"oximetry", nullptr}};
    for (const trigger::TriggerLevel level : plan.rule.levels)
        json["levels"].push_back(toString(level));
    if (const trigger::Baseline& baseline = log.baseline; baseline.hasEnoughData()) {
        const trigger::Thresholds lines{baseline.mean, baseline.sd()};
        json["baseline"] = {{"mean", rounded(lines.mean, 6)},
                            {"sd", rounded(lines.sd, 6)},
                            {"count", baseline.count},
                            {"low", rounded(lines.low(), 6)},
                            {"high", rounded(lines.high(), 6)}};
    }
    for (const trigger::Trigger& trigger : log.triggers)
        json["triggers"].push_back(
            {{"t_s", rounded(trigger.t, 3)}, {"level", toString(trigger.level)}, {"value", rounded(trigger.value, 6)}});
    if (const auto oximetry = scoreOximetryIfSpo2(plan, log))
        json["oximetry"] = toJson(*oximetry, ui::NightFormatter::desaturationDefinition());
    return json;
}

Json toJson(const trigger::OximetrySummary& oximetry, const QString& rule)
{
    return {{"odi3_per_h", rounded(oximetry.odi3(), 1)},
            {"odi4_per_h", rounded(oximetry.odi4(), 1)},
            {"grade", toString(oximetry.grade())},
            {"below_90_s", oximetry.below90},
            {"below_90_percent", rounded(100 * oximetry.fractionBelow90(), 1)},
            {"mean_percent", rounded(oximetry.meanPercent, 1)},
            {"lowest_percent", rounded(oximetry.lowestPercent, 1)},
            {"valid_s", oximetry.valid},
            {"rule", rule.toStdString()}};
}

Report makeTriggerReport(const trigger::NightPlan& plan, const trigger::ReplayResult& replay, Origin origin)
{
    using ui::NightFormatter;
    const trigger::NightLog& log = replay.log;
    const trigger::TriggerSignal signal = plan.choice.signal;
    Report report{origin == Origin::Simulated ? "  Simulated\n" : "", triggerLogToJson(plan, log), replay.warnings};
    report.json["simulated"] = origin == Origin::Simulated;
    if (!log.baseline.hasEnoughData()) {
        report.failure = {ErrorKind::TooLittleCalibrationData, log.baseline.unusableReason().value()};
        return report;
    }
    if (const auto flaw = log.baseline.unusableReason()) report.warnings.push_back(*flaw);
    report.text +=
        fmt::format("  {}\n  Baseline: {}\n  Triggers: {}\n", NightFormatter::describePlan(plan).toStdString(),
                    NightFormatter::describeBaseline(signal, log.baseline).toStdString(), log.triggers.size());
    for (const trigger::Trigger& trigger : log.triggers) {
        const auto second = static_cast<long>(trigger.t);
        report.text +=
            fmt::format("    {:2}:{:02}:{:02}  {:<7}  {}\n", second / 3600, second / 60 % 60, second % 60,
                        toString(trigger.level), NightFormatter::formatValue(signal, trigger.value).toStdString());
    }
    if (const auto oximetry = scoreOximetryIfSpo2(plan, log)) {
        for (const ui::LabeledValue& figure : NightFormatter::formatOximetry(*oximetry))
            report.text += fmt::format("  {:<24}{}\n", figure.name.toStdString(), figure.value.toStdString());
        report.text += "  " + NightFormatter::desaturationDefinition().toStdString() + '\n';
    }
    return report;
}

} // namespace sphygma::cli
