#include "core/beats/electrode_motion.h"

#include "core/signal/filters.h"
#include "core/signal/statistics.h"

#include <algorithm>
#include <cmath>

namespace sphygma::beats {
namespace {

/// The median of some steady beats.
class SteadyBeat {
public:
    SteadyBeat(const DetectedComplexes& complexes, std::span<const std::size_t> beats)
        : m_height(median(toSeries(beats, [&](std::size_t i) { return complexes.peaks[i].height; }))),
          m_sharpness(median(toSeries(beats, [&](std::size_t i) { return complexes.peaks[i].sharpness; })))
    {
        std::vector<const BeatTemplate*> templates;
        for (const std::size_t i : beats)
            templates.push_back(&complexes.templates[i]);
        m_shape = BeatTemplate::pointwiseMedian(templates);
    }

    bool matches(const RPeak& peak, const BeatTemplate& shape) const
    {
        constexpr double maxLogHeightRatio = 0.9;
        constexpr double maxLogSharpnessRatio = 0.35;
        constexpr double minCorrelation = 0.75;
        return std::abs(std::log(peak.height / m_height)) < maxLogHeightRatio &&
               std::abs(std::log(peak.sharpness / m_sharpness)) < maxLogSharpnessRatio &&
               shape.correlationWith(m_shape) > minCorrelation;
    }

private:
    double m_height;
    double m_sharpness;
    BeatTemplate m_shape;
};

/// Returns 1 for each steady beat and for each beat that matches the nearest steady ones on either side, and else 0.
Series matchSteadyBeats(const DetectedComplexes& complexes)
{
    constexpr std::size_t referenceBeats = 15;
    const std::size_t count = complexes.peaks.size();
    std::vector<std::size_t> steady;
    for (std::size_t i = 0; i < count; ++i)
        if (complexes.isSteady[i]) steady.push_back(i);
    Series matches(count, 1);
    for (const BeatRange run : findRuns(count, [&](std::size_t i) { return !complexes.isSteady[i]; })) {
        const auto next = std::ranges::lower_bound(steady, run.first);
        const std::span before(steady.begin(), next);
        const std::span after(next, steady.end());
        std::vector<SteadyBeat> references;
        for (const auto side : {before.last(std::min(before.size(), referenceBeats)),
                                after.first(std::min(after.size(), referenceBeats))})
            if (!side.empty()) references.emplace_back(complexes, side);
        for (std::size_t i = run.first; i < run.end; ++i)
            matches[i] = std::ranges::any_of(references,
                                             [&](const SteadyBeat& beat) {
                                                 return beat.matches(complexes.peaks[i], complexes.templates[i]);
                                             })
                             ? 1
                             : 0;
    }
    return matches;
}

} // namespace

std::vector<BeatRange> findElectrodeMotion(const DetectedComplexes& complexes)
{
    constexpr std::size_t radiusBeats = 6;
    constexpr Fraction minMatchingShare = 0.2;
    constexpr std::size_t minRunBeats = 20;
    // The median of a few changes is uncertain, so it must be higher.
    const double minHeightChange = complexes.peaks.size() < minRunBeats ? 0.1 : 0.08;
    constexpr double maxProminenceRatio = 8;
    constexpr double maxSharpnessRatio = 0.62;
    const Series matches = matchSteadyBeats(complexes);
    std::vector<BeatRange> runs = findRuns(matches.size(), [&](std::size_t i) {
        return !complexes.isSteady[i] && mean(centredWindow(matches, i, radiusBeats)) < minMatchingShare;
    });
    std::erase_if(runs, [&](BeatRange run) {
        const auto medianOf = [&](float RPeak::* measure) {
            return median(toSeries(complexes.peaks.subspan(run.first, run.size()), std::mem_fn(measure)));
        };
        return run.size() < std::min(minRunBeats, matches.size()) ||
               median(complexes.heightChanges.subspan(run.first, run.size())) < minHeightChange ||
               medianOf(&RPeak::prominence) > maxProminenceRatio || medianOf(&RPeak::sharpness) > maxSharpnessRatio;
    });
    return runs;
}

} // namespace sphygma::beats
