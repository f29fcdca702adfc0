#include "tests/support/simulated_measurements.h"

#include "core/signal/statistics.h"

#include <fmt/core.h>

#include <algorithm>

namespace sphygma::test {
namespace {

std::string_view expectedFaultKeyword(std::string_view fault)
{
    if (fault == "motion") return "movement";
    if (fault == "fibrillation") return "irregular";
    return fault.substr(0, fault.find('-'));
}

bool messageNamesFault(const std::string& message, std::string_view fault)
{
    if (fault == "noisy-line") return message.contains("interference") || message.contains("Transmission errors");
    return message.contains(expectedFaultKeyword(fault));
}

} // namespace

device::TaskResult waitForTaskResult(const device::DeviceWorker& worker)
{
    const auto outcome =
        worker.waitFor([](const device::DeviceSnapshot& s) { return s.result != nullptr; }, std::chrono::minutes(5))
            .result;
    if (!outcome) throw std::runtime_error("the task did not end");
    return *outcome;
}

device::TaskResult runDeviceTask(const std::string& address, const device::DeviceTask& task)
{
    JobPool pool(1);
    return waitForTaskResult(
        device::DeviceWorker(pool, device::parseAddress(address, device::ReplaySpeed::Fastest).value(), task));
}

Result<cuff::CuffReading> extractCuffReading(const device::TaskResult& outcome)
{
    return outcome.error ? std::unexpected(*outcome.error) : outcome.analysis.value().reading;
}

RangeTrial runRangeTrial(std::string_view cuff, device::MeasurementMode mode, std::uint32_t seeds)
{
    constexpr auto pressures =
        std::to_array<std::pair<int, int>>({{80, 50}, {100, 60}, {120, 80}, {150, 95}, {180, 100}, {220, 120}});
    RangeTrial trial;
    PerPressure<Series> errors;
    Series peaks;
    Series durations;
    for (const auto& [systolic, diastolic] : pressures) {
        for (const int pulse : {45, 75, 150}) {
            for (std::uint32_t i = 0; i < seeds; ++i) {
                const auto outcome =
                    runDeviceTask(fmt::format("sim:systolic={},diastolic={},pulse={},cuff={},seed={},speed=max",
                                              systolic, diastolic, pulse, cuff, ++trial.count),
                                  device::MeasurementPlan{.mode = mode});
                peaks.push_back(outcome.truth->peak - systolic);
                durations.push_back(outcome.recording.duration());
                const auto reading = extractCuffReading(outcome);
                if (!reading) continue;
                trial.lowConfidence += reading->quality() == cuff::ReadingQuality::LowConfidence ? 1 : 0;
                for (const Pressure pressure : allPressures)
                    errors[pressure].push_back(reading->pressures[pressure] - outcome.truth->pressures[pressure]);
            }
        }
    }
    for (const Pressure pressure : allPressures)
        trial.errors[pressure] = computeAgreement(errors[pressure]);
    trial.meanPeakAboveSystolic = mean(peaks);
    trial.meanDuration = mean(durations);
    return trial;
}

FaultTrial runFaultTrial(std::string_view fault, std::string_view cuff, std::uint32_t seeds)
{
    FaultTrial trial;
    for (std::uint32_t seed = 1; seed <= seeds; ++seed) {
        const std::string address = fmt::format("sim:fault={},cuff={},seed={},speed=max", fault, cuff, seed);
        const device::TaskResult outcome = runDeviceTask(address);
        const simulator::GroundTruth& truth = outcome.truth.value();
        trial.highestPeak = std::max(trial.highestPeak, truth.peak);
        trial.longestInflation = std::max(trial.longestInflation, truth.inflated);
        trial.highestFinal = std::max(trial.highestFinal, truth.last);

        const auto reading = extractCuffReading(outcome);
        const auto isNear = [&](Pressure p) { return std::abs(reading->pressures[p] - truth.pressures[p]) <= 15; };
        if (reading && reading->quality() == cuff::ReadingQuality::LowConfidence)
            ++trial.lowConfidence;
        else if (reading && std::ranges::all_of(allPressures, isNear))
            ++trial.accurate;
        else if (!reading && messageNamesFault(reading.error().message.english(), fault))
            ++trial.diagnosed;
        else
            trial.failures.push_back(fmt::format(
                "{}: {}", address,
                reading ? fmt::format("{:.0f}/{:.0f}", reading->pressures.systolic, reading->pressures.diastolic)
                        : reading.error().message.english()));
    }
    return trial;
}

} // namespace sphygma::test
