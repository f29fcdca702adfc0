#pragma once

#include "app/records/readings/waveforms.h"
#include "core/cuff/analysis.h"
#include "core/jobs/job_pool.h"

namespace sphygma::workflows {

struct MeasureRequest {
    /// Empty for the demo.
    std::filesystem::path file;
    cuff::ReadOptions options;
    /// "shell", "air" or a file. Empty lets the pulses decide.
    std::string profile;
    /// In place of the file. Its profile is used unless another is named.
    std::shared_ptr<const records::Waveform> stored = nullptr;
};

struct Measurement {
    /// These are known even if no channel is the cuff's, so that the user can name it.
    std::vector<std::string> channelNames;
    Seconds duration = 0;
    Origin origin = Origin::Recorded;
    Result<cuff::Analysis> analysis;
    /// If one was named or stored.
    std::optional<cuff::Profile> profile = std::nullopt;
};

/// Reads and analyses, on a worker thread. Fails if the file cannot be read at all.
Result<Measurement> measure(const MeasureRequest& request, const JobContext& job);

} // namespace sphygma::workflows
