#include "ui/measure/measure_job.h"

#include "core/cuff/profile/shipped.h"
#include "core/formats/read_recording.h"
#include "device/simulator/cuff_recording.h"

namespace sphygma::ui {
namespace {

Result<cuff::Analysis> analysisOf(const Recording& recording, const MeasureRequest& request)
{
    const auto profile = cuff::loadProfile(request.profile);
    if (!profile) return std::unexpected(profile.error());
    const auto evidence = cuff::gatherEvidence(recording, request.options.channelName);
    if (!evidence) return std::unexpected(evidence.error());
    return cuff::analyse(*evidence, *profile);
}

} // namespace

Result<Measurement> measure(const MeasureRequest& request, const JobContext& job)
{
    const Result<Recording> recording = request.file.empty()
                                            ? simulator::record(simulator::demoScene()).recording
                                            : formats::readRecording(request.file, request.options.rate);
    if (!recording) return std::unexpected(recording.error());
    if (job.stop.stop_requested()) return fail(ErrorKind::Cancelled, Message::tr("Cancelled."));
    return Measurement{recording->channelNames(), recording->duration(), recording->origin,
                       analysisOf(*recording, request)};
}

} // namespace sphygma::ui
