#pragma once

#include "core/clinical/agreement.h"
#include "device/worker/device_worker.h"

#include <map>

// Runs complete measurements on the simulator's virtual clock. The tests check them against their targets, and the
// benchmark prints them for many more seeds.
namespace sphygma::test {

/// Blocks until the running task has ended.
device::TaskResult waitForTaskResult(const device::DeviceWorker& worker);
device::TaskResult runDeviceTask(const std::string& address,
                                 const device::DeviceTask& task = device::MeasurementPlan{});

/// Returns the error that aborted the task, or else the result of the analysis.
Result<cuff::CuffReading> extractCuffReading(const device::TaskResult& outcome);

/// The accuracy of simulated measurements over the whole range of pressures and pulse rates.
struct RangeTrial {
    std::size_t count = 0;
    std::size_t lowConfidence = 0;
    PerPressure<Agreement> errors;
    MmHg meanPeakAboveSystolic = 0;
    Seconds meanDuration = 0;
};

/// Measures patients from 80/50 to 220/120 mmHg with pulse rates from 45 to 150, each on `seeds` simulated arms.
RangeTrial runRangeTrial(std::string_view cuff, device::MeasurementMode mode, std::uint32_t seeds);

inline constexpr std::array simulatedFaults{"leak",        "loose",        "motion",     "fibrillation", "pump-stuck",
                                            "valve-stuck", "sensor-stuck", "noisy-line", "unplug"};

/// The results of simulated measurements with one injected fault.
struct FaultTrial {
    /// These count the good readings within 15 mmHg, the low-confidence readings, and the errors that name the fault.
    std::size_t accurate = 0;
    std::size_t lowConfidence = 0;
    std::size_t diagnosed = 0;
    /// The device address and the result of every other measurement.
    std::vector<std::string> failures;
    MmHg highestPeak = 0;
    Seconds longestInflation = 0;
    MmHg highestFinal = 0;
};

FaultTrial runFaultTrial(std::string_view fault, std::string_view cuff, std::uint32_t seeds);

} // namespace sphygma::test
