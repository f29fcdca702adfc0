#include "ui/cli/abpm/trigger_arguments.h"

#include "ui/cli/common/records_command.h"

namespace sphygma::cli {

void TriggerArguments::addOptions(CLI::App& command)
{
    const auto addCount = [&command](const std::string& name, std::optional<std::size_t>& count,
                                     const std::string& purpose) {
        const auto take = [name, &count](double given) {
            if (given != std::round(given)) throw CLI::ValidationError(name, "must be a whole number");
            count = static_cast<std::size_t>(given);
        };
        addNumber(command, name, take, 0, 1e9, purpose);
    };
    const trigger::Learning fixed =
        plan.rule.learning == trigger::Learning::Once ? trigger::Learning::Once : trigger::Learning::UntilUsable;
    addChoice(command, "--signal", plan.choice.signal, "What picks the moment; by default SpO2");
    command
        .add_option("--level", levels, "When it triggers, one or more; by default the side on which an apnoea shows")
        ->type_name(choicesOf<trigger::Level>())
        ->delimiter(',');
    addNumber(command, "--learn", learn, 0, 1e7, "Seconds at the start in which the signal is only learnt");
    command.add_flag_callback(
        "--keep-learning", [this] { plan.rule.learning = trigger::Learning::Always; },
        "The baseline goes on learning while it is watched; in a live night it does by default");
    command.add_flag_callback(
        "--fixed-baseline", [this, fixed] { plan.rule.learning = fixed; }, "It stays as it was learnt");
    addNumber(command, "--rest", plan.rule.rest, 0, 1e7,
              "The least seconds from one trigger to the next; by default 600");
    addCount("--quota", plan.rule.quota, "The most triggers of each level");
    addCount("--cap", plan.rule.cap, "The most triggers in all");
    command
        .add_option("--channel", plan.choice.channel, "The signal's channel, the first pulse site, or the red light")
        ->type_name("NAME");
    command.add_option("--second-channel", plan.choice.secondChannel, "The second pulse site, or the infrared light")
        ->type_name("NAME");
    addNumber(command, "--distance", plan.choice.distance, trigger::leastDistance, trigger::mostDistance,
              "For pwv: how many cm further from the heart one pulse site lies");
    command.add_flag("--same-arm", plan.sameArm,
                     "The sensor is on the cuff's arm, so what it shows in a reading is dropped");
}

trigger::Plan TriggerArguments::checkedPlan(Seconds usualLearn) const
{
    trigger::Plan checked = plan;
    checked.rule.learn = learn.value_or(usualLearn);
    checked.rule.levels.clear();
    for (const std::string& name : levels) {
        const auto level = named<trigger::Level>(lowerCase(name));
        if (!level)
            throw CLI::ValidationError("--level",
                                       "must be one of " + choicesOf<trigger::Level>() + ", not \"" + name + '"');
        checked.rule.levels.insert(*level);
    }
    if (levels.empty()) checked.rule.levels = {usualLevelOf(plan.choice.signal)};
    return checked;
}

} // namespace sphygma::cli
