#include "core/cuff/profile/builtin_profiles.h"
#include "tests/support/accuracy.h"
#include "tests/support/files.h"
#include "tests/support/tremor_trial.h"

#include <fmt/core.h>

#include <algorithm>

namespace {

using namespace sphygma;

std::string formatAgreementCell(const Agreement& agreement)
{
    if (!agreement.standardDeviation) return "-";
    return fmt::format("{:+.1f} ± {:.1f}, {:.2f}", *agreement.bias, *agreement.standardDeviation,
                       *agreement.meanAbsoluteError);
}

void printRow(std::string_view name, const cuff::Validation& validation)
{
    const auto doubtful = std::ranges::count_if(validation.outcomes, [](const cuff::ValidationResult& o) {
        return o.reading && o.reading->quality() == cuff::ReadingQuality::LowConfidence;
    });
    fmt::print("| {} | {} of {} | {} | {} | {} | {} |\n", name, validation.readingCount(), validation.outcomes.size(),
               doubtful, formatAgreementCell(validation.agreement(Pressure::Systolic)),
               formatAgreementCell(validation.agreement(Pressure::Mean)),
               formatAgreementCell(validation.agreement(Pressure::Diastolic)));
}

void printTables(const std::filesystem::path& data)
{
    fmt::print("\nBias ± SD, and mean absolute error, in mmHg.\n\n"
               "| Recordings and profile | Read | Low confidence | Systolic | Mean | Diastolic "
               "|\n|---|---|---|---|---|---|\n");
    const test::AirAccuracy air = test::computeAirAccuracy(data);
    const cuff::Validation fitted = test::poolValidations(air.fittedPerDevice);
    printRow("Air cuffs, five devices, fitted per device", fitted);
    for (std::size_t i = 0; i < test::scoredDevices.size(); ++i)
        printRow(fmt::format("… `{}`", test::scoredDevices[i]), air.fittedPerDevice[i]);
    printRow("Air cuffs, five devices, fitted together as `air` is", air.builtin);
    printRow("`inflate-a`, built-in `air`",
             cuff::validate(test::loadReferenceCohort(data / "cuff/inflate-a"), std::nullopt));

    const cuff::Cohort shell = test::loadReferenceCohort(data / "shell-cuff");
    const cuff::Validation published = cuff::validate(shell, cuff::builtInProfile(CuffKind::Shell));
    printRow("Modelled shell cuff, built-in `shell`", published);
    printRow("Modelled shell cuff, fitted", test::crossValidateShellProfile(shell));

    fmt::print("\n| Estimate | Air cuffs, fitted per device | Given | Modelled shell cuff, built-in `shell` | Given "
               "|\n|---|---|---|---|---|\n");
    for (const cuff::EstimateInfo& info : cuff::allEstimates) {
        const auto given = [&info](const cuff::Validation& validation) {
            return std::ranges::count_if(validation.outcomes, [&info](const cuff::ValidationResult& o) {
                return o.reading && o.estimates[info.estimate];
            });
        };
        fmt::print("| `{}` | {} | {} | {} | {} |\n", info.name, formatAgreementCell(fitted.agreement(info.estimate)),
                   given(fitted), formatAgreementCell(published.agreement(info.estimate)), given(published));
    }
}

} // namespace

int main()
{
    const auto printed = catchAsError([]() -> Result<void> {
        const auto data = test::dataFolder();
        if (!data) return fail(ErrorKind::File, Message::verbatim(test::missingDataMessage));
        printTables(*data);
        const test::TremorTrial tremor = test::runTremorTrial(*data, 120);
        fmt::print(
            "\nClean ramps: {} good, {} filtered. With tremor: {} of {} good, and {} of those moved by over 10 mmHg.\n",
            tremor.cleanGood, tremor.cleanFiltered, tremor.good, tremor.trials, tremor.shifted);
        return {};
    });
    if (!printed) std::puts(printed.error().message.english().c_str());
    return printed ? 0 : 1;
}
