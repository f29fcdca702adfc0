#include "core/base/log.h"
#include "tests/support/simulated_measurements.h"

#include <fmt/core.h>

#include <future>

namespace {

using namespace sphygma;

constexpr std::array cuffs{"shell", "air"};

/// Runs the trial for both cuff types in parallel.
template <typename Trial>
auto onBothCuffs(Trial trial)
{
    auto air = std::async(std::launch::async, trial, cuffs[1]);
    auto shell = trial(cuffs[0]);
    return std::array{std::move(shell), air.get()};
}

void printRange(std::uint32_t seeds)
{
    fmt::print("\nSimulated. Bias ± SD against the simulator's truth, in mmHg.\n\n"
               "| Mode | Cuff | Read | Low confidence | Systolic | Mean | Diastolic | Peak above systolic | Duration "
               "|\n|---|---|---|---|---|---|---|---|---|\n");
    for (const auto& [name, mode] : {std::pair("Full", device::MeasurementMode::Full),
                                     {"Quick", device::MeasurementMode::Quick},
                                     {"Deflation only", device::MeasurementMode::DeflationOnly}}) {
        const auto trials =
            onBothCuffs([mode, seeds](const char* cuff) { return test::runRangeTrial(cuff, mode, seeds); });
        for (std::size_t i = 0; i < cuffs.size(); ++i) {
            const test::RangeTrial& trial = trials[i];
            fmt::print("| {} | {} | {} of {} | {} |", name, cuffs[i], trial.errors.systolic.count, trial.count,
                       trial.lowConfidence);
            for (const Pressure pressure : allPressures)
                fmt::print(" {:+.1f} ± {:.1f} |", trial.errors[pressure].bias.value_or(missing),
                           trial.errors[pressure].standardDeviation.value_or(missing));
            fmt::print(" {:.0f} | {:.0f} s |\n", trial.meanPeakAboveSystolic, trial.meanDuration);
        }
    }
}

void printFaults(std::uint32_t seeds)
{
    fmt::print(
        "\n| Fault | Within 15 mmHg | Low confidence | Refused by name | Other | Highest peak | Longest inflation | "
        "Highest at the end |\n"
        "|---|---|---|---|---|---|---|---|\n");
    std::string failures;
    for (const char* fault : test::simulatedFaults) {
        const auto [shell, air] =
            onBothCuffs([fault, seeds](const char* cuff) { return test::runFaultTrial(fault, cuff, seeds); });
        fmt::print("| `{}` | {} | {} | {} | {} | {:.0f} | {:.0f} s | {:.0f} |\n", fault, shell.accurate + air.accurate,
                   shell.lowConfidence + air.lowConfidence, shell.diagnosed + air.diagnosed,
                   shell.failures.size() + air.failures.size(), std::max(shell.highestPeak, air.highestPeak),
                   std::max(shell.longestInflation, air.longestInflation),
                   std::max(shell.highestFinal, air.highestFinal));
        for (const auto* trial : {&shell, &air})
            for (const std::string& failure : trial->failures)
                failures += failure + '\n';
    }
    fmt::print("\n{}", failures);
}

} // namespace

/// The optional argument is the number of seeds for each fault and cuff type.
int main(int argc, char** argv)
{
    const auto printed = catchAsError([&]() -> Result<void> {
        startLog({}, "trials");
        const auto seeds = static_cast<std::uint32_t>(argc > 1 ? std::stoul(argv[1]) : 100);
        printRange(std::max(seeds / 20, 1U));
        printFaults(seeds);
        return {};
    });
    if (!printed) std::puts(printed.error().message.english().c_str());
    return printed ? 0 : 1;
}
