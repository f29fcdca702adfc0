#include "app/workflows/measurement/cuff_analysis_job.h"

#include "core/cuff/profile/builtin_profiles.h"
#include "core/formats/read_recording.h"
#include "device/simulator/cuff_recording.h"

namespace sphygma::workflows {
namespace {

Result<Recording> loadRequestedRecording(const CuffAnalysisRequest& request)
{
    if (request.stored) return request.stored->recording;
    if (request.file.empty()) return simulator::simulateRecording(simulator::demoScenario()).recording;
    return formats::readRecording(request.file, request.options.rate);
}

Result<cuff::CuffAnalysis> analyzeRequestedRecording(const Recording& recording, const CuffAnalysisRequest& request,
                                                     const Result<std::optional<cuff::Profile>>& profile)
{
    if (!profile) return std::unexpected(profile.error());
    const auto evidence = cuff::extractFeatures(recording, request.options.channelName);
    if (!evidence) return std::unexpected(evidence.error());
    return cuff::analyse(*evidence, *profile);
}

} // namespace

Result<CuffAnalysisResult> runCuffAnalysis(const CuffAnalysisRequest& request, const JobContext& job)
{
    const Result<Recording> recording = loadRequestedRecording(request);
    if (!recording) return std::unexpected(recording.error());
    if (job.stop.stop_requested()) return fail(ErrorKind::Cancelled, Message::tr("Cancelled."));
    const auto profile =
        request.stored && request.profile.empty() ? request.stored->profile : cuff::loadProfile(request.profile);
    return CuffAnalysisResult{recording->channelNames(), recording->duration(), recording->origin,
                              analyzeRequestedRecording(*recording, request, profile), profile.value_or(std::nullopt)};
}

} // namespace sphygma::workflows
