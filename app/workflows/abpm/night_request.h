#pragma once

#include "app/workflows/abpm/night_claim.h"
#include "core/jobs/job_pool.h"

// The checks and preparations that precede a nocturnal monitoring session.
namespace sphygma::workflows {

/// A request to start nocturnal monitoring for a patient.
struct NightRequest {
    /// What to do if the patient has an interrupted night on this computer.
    enum class IfInterrupted : std::uint8_t {
        Refuse,
        /// Resume it with the request's devices if it has time left, and otherwise end it.
        Resume,
        End,
    };

    /// The night to begin. If its start time is invalid, the current time is used.
    records::Night night;
    records::BaselineSource start = records::BaselineSource::StoredBaseline;
    IfInterrupted ifInterrupted = IfInterrupted::Refuse;
};

/// Returns whether the request would resume an interrupted night instead of beginning a new one.
Result<bool> resumesInterruptedNight(records::Records& records, const NightRequest& request);

/// Connects to the night's devices, and fails if one is missing or blocked, or if the cuff has no pump. It may take
/// several seconds.
Result<void> checkNightDevices(JobPool& pool, const records::Night& night,
                               std::span<const service::ServiceStatus> equipment, const std::stop_token& stop);

/// A night that has been claimed and is ready to run.
struct PreparedNight {
    ClaimedNight claimed;
    /// Messages that tell the user what happened to an interrupted night.
    Warnings notes;
};

Result<PreparedNight> prepareNight(records::Records& records, const NightRequest& request);

} // namespace sphygma::workflows
