#include "app/workflows/measurement/measure_job.h"

#include "core/cuff/profile/shipped.h"
#include "core/formats/read_recording.h"
#include "device/simulator/cuff_recording.h"

namespace sphygma::workflows {
namespace {

Result<Recording> recordingFor(const MeasureRequest& request)
{
    if (request.stored) return request.stored->recording;
    if (request.file.empty()) return simulator::record(simulator::demoScene()).recording;
    return formats::readRecording(request.file, request.options.rate);
}

Result<cuff::Analysis> analysisOf(const Recording& recording, const MeasureRequest& request,
                                  const Result<std::optional<cuff::Profile>>& profile)
{
    if (!profile) return std::unexpected(profile.error());
    const auto evidence = cuff::gatherEvidence(recording, request.options.channelName);
    if (!evidence) return std::unexpected(evidence.error());
    return cuff::analyse(*evidence, *profile);
}

} // namespace

Result<Measurement> measure(const MeasureRequest& request, const JobContext& job)
{
    const Result<Recording> recording = recordingFor(request);
    if (!recording) return std::unexpected(recording.error());
    if (job.stop.stop_requested()) return fail(ErrorKind::Cancelled, Message::tr("Cancelled."));
    const auto profile =
        request.stored && request.profile.empty() ? request.stored->profile : cuff::loadProfile(request.profile);
    return Measurement{recording->channelNames(), recording->duration(), recording->origin,
                       analysisOf(*recording, request, profile), profile.value_or(std::nullopt)};
}

} // namespace sphygma::workflows
