#include "ui/cli/common/traits.h"

namespace sphygma::cli {

using clinical::PatientTraits;

void addTraitOptions(CLI::App& command, PatientTraits& traits)
{
    // `checkTraits` applies narrower limits later.
    addNumberOption(command, "--height", traits.height, 0, 1000, "The body height in cm");
    addNumberOption(command, "--length", traits.pathLength, 0, 1000,
                    "The path length from the heart to the pulse sensor in cm. Default: half the height");
    addNumberOption(command, "--weight", traits.weight, 0, 1000, "The body weight in kg");
    addNumberOption(command, "--arm-length", traits.armLength, 0, 1000, "The arm length in cm");
    command.add_option("--origin", traits.origin, "Origin keywords, used to find similar patients");
    command.add_option("--medication", traits.medication, "Medication keywords, used likewise");
    command.add_option("--habits", traits.habits, "Lifestyle keywords, such as \"smoker, night shifts\"");
}

PatientTraits mergeTraits(PatientTraits stored, const PatientTraits& given)
{
    for (const auto number :
         {&PatientTraits::height, &PatientTraits::weight, &PatientTraits::armLength, &PatientTraits::pathLength})
        if (given.*number) stored.*number = given.*number;
    for (const auto words : {&PatientTraits::origin, &PatientTraits::medication, &PatientTraits::habits})
        if (!(given.*words).empty()) stored.*words = given.*words;
    return stored;
}

Json traitsToJson(const PatientTraits& traits)
{
    const auto orNull = [](const std::string& words) { return words.empty() ? Json() : Json(words); };
    return {{"height_cm", rounded(traits.height, 1)}, {"length_cm", rounded(traits.pathLength, 1)},
            {"weight_kg", rounded(traits.weight, 1)}, {"arm_length_cm", rounded(traits.armLength, 1)},
            {"origin", orNull(traits.origin)},        {"medication", orNull(traits.medication)},
            {"habits", orNull(traits.habits)}};
}

} // namespace sphygma::cli
