#pragma once

#include "app/records/readings/waveforms.h"
#include "core/cuff/analysis.h"
#include "core/jobs/job_pool.h"

namespace sphygma::workflows {

/// A request to analyse a cuff recording from a file, from the database or from the demo.
struct CuffAnalysisRequest {
    /// If the path is empty, the demo recording is analysed.
    std::filesystem::path file;
    cuff::LoadOptions options;
    /// "shell", "air" or the path of a profile file. If it is empty, the profile is chosen from the oscillations.
    std::string profile;
    /// A stored waveform to analyse instead of the file. Its own profile is used unless `profile` names another.
    std::shared_ptr<const records::Waveform> stored = nullptr;
};

/// The analysis of a cuff recording, with a summary of the recording.
struct CuffAnalysisResult {
    /// The summary is filled in even if no cuff channel was found, so that the user can choose one.
    std::vector<std::string> channelNames;
    Seconds duration = 0;
    Origin origin = Origin::Recorded;
    Result<cuff::CuffAnalysis> analysis;
    /// The profile, if one was requested or stored.
    std::optional<cuff::Profile> profile = std::nullopt;
};

/// Reads and analyses a recording. It is meant for a worker thread, and fails only if the file cannot be read or the
/// job is cancelled.
Result<CuffAnalysisResult> runCuffAnalysis(const CuffAnalysisRequest& request, const JobContext& job);

} // namespace sphygma::workflows
