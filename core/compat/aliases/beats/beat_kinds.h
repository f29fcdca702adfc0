#pragma once

#include "core/beats/beat_kinds.h"

#include <utility>

namespace sphygma::beats {

[[deprecated("Use extractQrsTemplate.")]] inline BeatTemplate outlineOfQrs(const Channel& ecg, Seconds peak)
{
    return extractQrsTemplate(ecg, peak);
}

[[deprecated("Use classifyBeats.")]] inline std::vector<BeatKind> kindsOf(std::span<const BeatTemplate> templates,
                                                                          SeriesView peaks)
{
    return classifyBeats(templates, peaks);
}

} // namespace sphygma::beats
