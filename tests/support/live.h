#pragma once

#include "core/clinical/agreement.h"
#include "device/worker/device_worker.h"

#include <map>

// Whole measurements on the simulator's virtual clock. The tests hold them to their targets, and the benchmark
// prints them for many more seeds.
namespace sphygma::test {

/// Blocks until the running task has ended.
device::TaskResult outcomeOf(const device::DeviceWorker& station);
device::TaskResult measured(const std::string& address, const device::DeviceTask& task = device::MeasurementPlan{});

/// The abort, or what the analysis gave.
Result<cuff::CuffReading> readingOf(const device::TaskResult& outcome);

struct RangeTrial {
    std::size_t count = 0;
    std::size_t doubtful = 0;
    PerPressure<Agreement> errors;
    MmHg meanPeakAboveSystolic = 0;
    Seconds meanDuration = 0;
};

/// Patients from 80/50 to 220/120 with pulses from 45 to 150, on `seeds` arms each.
RangeTrial overTheRange(std::string_view cuff, device::MeasurementMode mode, std::uint32_t seeds);

inline constexpr std::array faults{"leak",        "loose",        "motion",     "fibrillation", "pump-stuck",
                                   "valve-stuck", "sensor-stuck", "noisy-line", "unplug"};

struct FaultTrial {
    /// Good and within 15 mmHg; doubtful; refused in words that name the fault.
    std::size_t right = 0;
    std::size_t doubtful = 0;
    std::size_t named = 0;
    /// The addresses of all the others, with what they gave.
    std::vector<std::string> failures;
    MmHg highestPeak = 0;
    Seconds longestInflation = 0;
    MmHg highestFinal = 0;
};

FaultTrial underFault(std::string_view fault, std::string_view cuff, std::uint32_t seeds);

} // namespace sphygma::test
