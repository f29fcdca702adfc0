#include "ui/cli/common/traits.h"

namespace sphygma::cli {

using clinical::Traits;

void addTraitOptions(CLI::App& command, Traits& traits)
{
    // `checkTraits` has the closer bounds.
    addNumber(command, "--height", traits.height, 0, 1000, "In cm");
    addNumber(command, "--length", traits.pathLength, 0, 1000,
              "From the heart to the pulse sensor, in cm. By default half the height");
    addNumber(command, "--weight", traits.weight, 0, 1000, "In kg");
    addNumber(command, "--arm-length", traits.armLength, 0, 1000, "In cm");
    command.add_option("--origin", traits.origin, "Words by which similar patients are found");
    command.add_option("--medication", traits.medication, "Likewise");
    command.add_option("--habits", traits.habits, "Likewise, such as \"smoker, night shifts\"");
}

Traits overlaid(Traits stored, const Traits& given)
{
    for (const auto number : {&Traits::height, &Traits::weight, &Traits::armLength, &Traits::pathLength})
        if (given.*number) stored.*number = given.*number;
    for (const auto words : {&Traits::origin, &Traits::medication, &Traits::habits})
        if (!(given.*words).empty()) stored.*words = given.*words;
    return stored;
}

Json jsonOf(const Traits& traits)
{
    const auto orNull = [](const std::string& words) { return words.empty() ? Json() : Json(words); };
    return {{"height_cm", rounded(traits.height, 1)}, {"length_cm", rounded(traits.pathLength, 1)},
            {"weight_kg", rounded(traits.weight, 1)}, {"arm_length_cm", rounded(traits.armLength, 1)},
            {"origin", orNull(traits.origin)},        {"medication", orNull(traits.medication)},
            {"habits", orNull(traits.habits)}};
}

} // namespace sphygma::cli
