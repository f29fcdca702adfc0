#pragma once

#include "app/workflows/abpm/night_claim.h"
#include "core/jobs/job_pool.h"

// The steps that come before a night runs.
namespace sphygma::workflows {

struct NightRequest {
    /// What to do if the patient has an interrupted night on this computer.
    enum class IfInterrupted : std::uint8_t {
        Refuse,
        /// Resume it with the request's devices if it has time left. Otherwise end it.
        Resume,
        End,
    };

    /// An invalid time stands for the moment at which the night begins.
    records::Night night;
    records::StartFrom start = records::StartFrom::StoredBaseline;
    IfInterrupted ifInterrupted = IfInterrupted::Refuse;
};

/// Whether the request would resume an interrupted night, and not begin a new one.
Result<bool> resumesInterruptedNight(records::Records& records, const NightRequest& request);

/// Connects to the night's devices, and fails if one is missing or blocked, or if the cuff has no pump. It may take
/// several seconds.
Result<void> checkNightDevices(JobPool& pool, const records::Night& night, std::span<const service::Standing> equipment,
                               const std::stop_token& stop);

struct PreparedNight {
    ClaimedNight claimed;
    /// What happened to an interrupted night.
    Warnings notes;
};

Result<PreparedNight> prepareNight(records::Records& records, const NightRequest& request);

} // namespace sphygma::workflows
