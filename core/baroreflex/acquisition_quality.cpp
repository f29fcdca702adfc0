#include "core/baroreflex/acquisition_quality.h"

#include "core/signal/statistics.h"

namespace sphygma::baroreflex {

Result<AcquisitionQuality> assessAcquisitionQuality(std::shared_ptr<const Recording> recording)
{
    constexpr Seconds recentSeconds = 6;
    // The last second is ignored, because its truncated beat would look like an artefact.
    const Seconds end = recording->duration() - 1;
    const auto detection = beats::detect(std::move(recording));
    if (!detection) return std::unexpected(detection.error());
    const beats::BeatAnalysis analysis = analyse(*detection);
    const Tachogram beats = makeTachogram(analysis, BaroreflexOptions().point);

    AcquisitionQuality quality;
    quality.nameConflicts = detection->nameConflicts;
    quality.intervals = beats.size();
    Series recent;
    for (std::size_t i = 0; i < beats.size(); ++i) {
        if (beats.isNormal(i) && !beats.transitMs.empty() && !std::isnan(beats.transitMs[i])) ++quality.usable;
        if (beats.times[i] < end - recentSeconds) continue;
        if (!std::isnan(beats.intervalsMs[i])) recent.push_back(beats.intervalsMs[i]);
        quality.fibrillates = quality.fibrillates || beats.omissions[i] == IntervalExclusion::Fibrillation;
    }
    if (!recent.empty()) quality.heartRate = 60'000 / mean(recent);
    quality.ecgFlaw = analysis.ecgFlaws.worstArtifactIn(end - recentSeconds, end);
    quality.pulseFlaw = analysis.pulseFlaws.worstArtifactIn(end - recentSeconds, end);
    if (!quality.ecgFlaw && recent.empty()) quality.ecgFlaw = beats::Artifact::Unreadable;
    if (!quality.pulseFlaw && (analysis.pulses.empty() || analysis.pulses.back().foot < end - recentSeconds))
        quality.pulseFlaw = beats::Artifact::Unreadable;
    return quality;
}

} // namespace sphygma::baroreflex
