#include "ui/cli/abpm/trigger_arguments.h"

#include "ui/cli/common/records_command.h"

namespace sphygma::cli {

void TriggerArguments::addOptions(CLI::App& command)
{
    const auto addCount = [&command](const std::string& name, std::optional<std::size_t>& count,
                                     const std::string& purpose) {
        const auto setCount = [name, &count](double given) {
            if (given != std::round(given)) throw CLI::ValidationError(name, "must be a whole number");
            count = static_cast<std::size_t>(given);
        };
        addNumberOption(command, name, setCount, 0, 1e9, purpose);
    };
    const trigger::LearningMode fixed = plan.rule.learning == trigger::LearningMode::Once
                                            ? trigger::LearningMode::Once
                                            : trigger::LearningMode::UntilUsable;
    addChoiceOption(command, "--signal", plan.choice.signal, "The signal that triggers readings. Default: SpO2");
    command.add_option("--level", levels, "One or more trigger levels. Default: the level that indicates an apnoea")
        ->type_name(formatChoices<trigger::TriggerLevel>())
        ->delimiter(',');
    addNumberOption(command, "--learn", learn, 0, 1e7, "Seconds at the start that are used only to learn the baseline");
    command.add_flag_callback(
        "--keep-learning", [this] { plan.rule.learning = trigger::LearningMode::Always; },
        "Keep updating the baseline during monitoring. This is the default in a live night");
    command.add_flag_callback(
        "--fixed-baseline", [this, fixed] { plan.rule.learning = fixed; }, "Do not update the baseline once learnt");
    addNumberOption(command, "--rest", plan.rule.rest, 0, 1e7,
                    "The minimum time between triggers, in seconds. Default: 600");
    addCount("--quota", plan.rule.quota, "The maximum number of triggers per level");
    addCount("--cap", plan.rule.cap, "The maximum total number of triggers");
    command
        .add_option("--channel", plan.choice.channel, "The channel of the signal, the first pulse site or the red PPG")
        ->type_name("NAME");
    command.add_option("--second-channel", plan.choice.secondChannel, "The second pulse site, or the infrared PPG")
        ->type_name("NAME");
    addNumberOption(command, "--distance", plan.choice.distance, trigger::minSiteDistance, trigger::maxSiteDistance,
                    "For pwv: the difference in path length from the heart to the two pulse sites, in cm");
    command.add_flag("--same-arm", plan.sameArm,
                     "The sensor is on the same arm as the cuff, so ignore its signal during readings");
}

trigger::NightPlan TriggerArguments::makePlan(Seconds defaultLearn) const
{
    trigger::NightPlan checked = plan;
    checked.rule.learn = learn.value_or(defaultLearn);
    checked.rule.levels.clear();
    for (const std::string& name : levels) {
        const auto level = parseEnum<trigger::TriggerLevel>(lowerCase(name));
        if (!level)
            throw CLI::ValidationError("--level", "must be one of " + formatChoices<trigger::TriggerLevel>() +
                                                      ", not \"" + name + '"');
        checked.rule.levels.insert(*level);
    }
    if (levels.empty()) checked.rule.levels = {defaultTriggerLevel(plan.choice.signal)};
    return checked;
}

} // namespace sphygma::cli
