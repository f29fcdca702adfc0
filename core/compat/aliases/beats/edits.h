#pragma once

#include "core/beats/edits.h"

namespace sphygma::beats {

using Edits [[deprecated("Use BeatEdits.")]] = BeatEdits;

[[deprecated("Use snapToEcgPeak.")]] inline Seconds tipNear(const Channel& ecg, Seconds time, Seconds radiusSeconds)
{
    return snapToEcgPeak(ecg, time, radiusSeconds);
}

[[deprecated("Use snapToPulseFoot.")]] inline Seconds footNear(const BeatDetection& detection, Seconds time)
{
    return snapToPulseFoot(detection, time);
}

[[deprecated("Use applyPeakEdits.")]] inline std::optional<ChannelDetection<RPeak>>
editedPeaksOf(const BeatDetection& detection, const BeatEdits& edits)
{
    return applyPeakEdits(detection, edits);
}

[[deprecated("Use applyPulseEdits.")]] inline std::optional<ChannelDetection<PulseWave>>
editedPulsesOf(const BeatDetection& detection, const BeatEdits& edits)
{
    return applyPulseEdits(detection, edits);
}

} // namespace sphygma::beats
