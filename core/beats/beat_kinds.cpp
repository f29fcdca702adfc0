#include "core/beats/beat_kinds.h"

#include "core/beats/outline.h"
#include "core/jobs/parallel.h"
#include "core/signal/filters.h"
#include "core/signal/statistics.h"

#include <algorithm>

namespace sphygma::beats {
namespace {

/// Of the beats around `centre` that did not come before their time. In bigeminy half of all beats are ectopic.
Outline usualOutlineOf(std::span<const Outline> outlines, SeriesView before, std::size_t centre)
{
    constexpr std::size_t radius = 48;
    const Seconds usualInterval = median(around(before, centre, radius));
    std::vector<const Outline*> timely;
    timely.reserve(2 * radius + 1);
    for (std::size_t i = backBy(centre, radius); i < std::min(centre + radius + 1, outlines.size()); ++i)
        if (before[i] >= usualInterval) timely.push_back(&outlines[i]);
    return Outline::medianOf(timely);
}

} // namespace

Outline outlineOfQrs(const Channel& ecg, Seconds peak)
{
    return {ecg, peak - 0.11, peak + 0.15};
}

std::vector<BeatKind> kindsOf(std::span<const Outline> outlines, SeriesView peaks)
{
    constexpr std::size_t beatsPerTemplate = 32;
    std::vector<BeatKind> kinds(peaks.size(), BeatKind::Normal);
    if (peaks.size() < 3) return kinds;
    Series before(peaks.size());
    for (std::size_t i = 0; i < peaks.size(); ++i)
        before[i] = i > 0 ? peaks[i] - peaks[i - 1] : peaks[1] - peaks[0];

    std::vector<Outline> usuals((peaks.size() + beatsPerTemplate - 1) / beatsPerTemplate);
    inParallel(usuals.size(), 64, [&](std::size_t i) {
        usuals[i] =
            usualOutlineOf(outlines, before, std::min(i * beatsPerTemplate + beatsPerTemplate / 2, peaks.size() - 1));
    });
    for (std::size_t i = 0; i < peaks.size(); ++i) {
        const Outline& usual = usuals[i / beatsPerTemplate];
        const Fraction pause = i + 1 < peaks.size() ? before[i + 1] / before[i] : 1;
        // It matters only before a pause.
        const Fraction interval = pause > 1.15 ? before[i] / median(around(before, i, 5)) : 1;
        const double likeness = outlines[i].correlationWith(usual);
        const double size = std::abs(std::log(outlines[i].size() / usual.size()));
        // An early beat needs to differ less. Breathing shortens an interval too, but brings no pause after it.
        const bool early = i > 0 && interval < 0.9 && pause > 1.15;
        if (likeness < (early ? 0.88 : 0.7) || (size > (early ? 0.4 : 0.6) && likeness < 0.95))
            kinds[i] = BeatKind::Aberrant;
        else if (i > 0 && interval < 0.85 && pause > 1.3)
            kinds[i] = BeatKind::Premature;
    }
    return kinds;
}

} // namespace sphygma::beats
