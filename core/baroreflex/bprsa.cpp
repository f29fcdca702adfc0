#include "core/baroreflex/bprsa.h"

#include "core/baroreflex/resampling.h"
#include "core/signal/spectrum.h"
#include "core/signal/statistics.h"

#include <algorithm>

namespace sphygma::baroreflex {
namespace {

/// A beat that could be an anchor: the intervals that the rule requires are normal, and the change of the trigger
/// signal is known.
struct AnchorCandidate {
    std::size_t beat = 0;
    /// The change in the source's unit, signed so that a rise in pressure is positive.
    double change = 0;
    bool isAnchor = false;
};

/// The number of beats that are averaged before and after an anchor.
struct BprsaWindow {
    std::size_t before = curveRadius;
    std::size_t after = curveRadius;
};

BprsaWindow makeBprsaWindow(AnchorSides sides)
{
    return {sides == AnchorSides::After ? 2U : curveRadius, sides == AnchorSides::Before ? 1U : curveRadius};
}

/// Returns the part of the window in which all intervals must be normal.
BprsaWindow makeRequiredWindow(const AnchorRule& rule)
{
    // The index needs four intervals. One more on either side keeps the effect of an ectopic beat out of them.
    constexpr BprsaWindow central{3, 2};
    const BprsaWindow window = makeBprsaWindow(rule.sides);
    if (rule.required == RequiredIntervals::All) return window;
    return {std::min(window.before, central.before), std::min(window.after, central.after)};
}

Series extractTriggerSignal(const Tachogram& beats, AnchorSource source)
{
    if (source == AnchorSource::PulseArrival) return toSeries(beats.maskExcluded(beats.transitMs), std::negate());
    return beats.maskExcluded(source == AnchorSource::Pressure ? beats.systolic : beats.intervalsMs);
}

std::vector<AnchorCandidate> findAnchorCandidates(const Tachogram& beats, AnchorSource source, const AnchorRule& rule)
{
    // A rounding error between two equal values must not count as a change.
    constexpr double epsilon = 1e-9;
    const Series trigger = extractTriggerSignal(beats, source);
    const BprsaWindow window = makeBprsaWindow(rule.sides);
    const auto span = static_cast<std::size_t>(rule.beats);
    const auto meanFrom = [span](SeriesView column, std::size_t first) { return mean(column.subspan(first, span)); };

    std::vector<AnchorCandidate> candidates;
    std::optional<Seconds> lastAnchor;
    const BprsaWindow required = makeRequiredWindow(rule);
    for (const BeatRange run : beats.normalRuns()) {
        const std::size_t first = std::max(run.first + std::max(required.before, span), window.before);
        for (std::size_t i = first;
             i + std::max(required.after + 1, span) <= run.end && i + window.after < beats.size(); ++i) {
            const double change = meanFrom(trigger, i) - meanFrom(trigger, i - span);
            if (std::isnan(change)) continue;
            const Seconds elapsed = meanFrom(beats.times, i) - meanFrom(beats.times, i - span);
            const double minChange = std::max(rule.threshold, rule.slope * elapsed) + epsilon;
            const bool isPastLockOut = !lastAnchor || beats.times[i] - *lastAnchor >= rule.lockOut;
            const bool isAnchor =
                isPastLockOut && (rule.direction == PressureDirection::Rise ? change : -change) > minChange;
            if (isAnchor) lastAnchor = beats.times[i];
            candidates.push_back({i, change, isAnchor});
        }
    }
    return candidates;
}

Milliseconds bprsaIndexAt(SeriesView intervals, std::size_t centre)
{
    return (intervals[centre] + intervals[centre + 1] - intervals[centre - 1] - intervals[centre - 2]) / 4;
}

/// Each window is taken relative to its own mean, so that an excluded interval does not put a step into the curve.
void addBprsaCurve(BprsaResult& response, const Tachogram& beats, std::span<const AnchorCandidate> candidates,
                   BprsaWindow window, const BlockBootstrap& bootstrap)
{
    const Series intervals = beats.maskExcluded(beats.intervalsMs);
    const Series levels = toSeries(candidates, [&](const AnchorCandidate& candidate) {
        return candidate.isAnchor ? mean(withoutMissing(SeriesView(intervals).subspan(
                                        candidate.beat - window.before, window.before + window.after + 1)))
                                  : missing;
    });
    const Milliseconds meanLevel = mean(withoutMissing(levels));
    response.curveMs = response.bandMs = Series(curveLength, missing);
    for (std::size_t position = curveRadius - window.before; position <= curveRadius + window.after; ++position) {
        Series fromLevel(candidates.size());
        Series counts(candidates.size());
        for (std::size_t i = 0; i < candidates.size(); ++i) {
            const Milliseconds deviation = intervals[candidates[i].beat + position - curveRadius] - levels[i];
            if (std::isnan(deviation)) continue;
            fromLevel[i] = deviation;
            counts[i] = 1;
        }
        const EstimateWithCi estimate = bootstrap.estimateRatio(fromLevel, counts);
        response.curveMs[position] = meanLevel + estimate.value;
        response.bandMs[position] = estimate.high - estimate.value;
    }
}

/// Estimates the mean of the terms at the anchors. Summed over consecutive beats the terms cancel, but not within a
/// block of the bootstrap, where slow waves would widen the interval. So their sum over all beats serves as a control
/// variate.
EstimateWithCi estimateIndex(SeriesView terms, SeriesView isAnchor, const BlockBootstrap& bootstrap)
{
    const Fraction share = mean(isAnchor);
    const Milliseconds meanTerm = mean(terms);
    Series numerators(terms.size());
    for (std::size_t i = 0; i < terms.size(); ++i)
        numerators[i] = isAnchor[i] * terms[i] - share * (terms[i] - meanTerm);
    return bootstrap.estimateRatio(numerators, isAnchor);
}

Curve computeCurveSpectrum(SeriesView centred)
{
    constexpr std::size_t size = 128;
    const auto toAmplitude = [&](std::complex<double> bin) { return 2 * std::abs(bin) / toDouble(centred.size()); };
    return {0, 1.0 / size, toSeries(realFft(centred, size), toAmplitude)};
}

} // namespace

Series BprsaResult::centredCurveMs() const
{
    return toSeries(curveMs, [level = mean(withoutMissing(curveMs))](Milliseconds value) { return value - level; });
}

std::optional<CurveOscillation> findDominantOscillation(const BprsaResult& response)
{
    const Curve& spectrum = response.spectrum;
    std::optional<CurveOscillation> strongest;
    for (std::size_t i = 1; i < spectrum.values.size(); ++i)
        if (const double beats = 1 / spectrum.position(toDouble(i));
            beats <= curveLength && spectrum.values[i] > (strongest ? strongest->amplitude : 1e-6))
            strongest = {spectrum.values[i], beats};
    return strongest;
}

Result<BprsaResult> computeBprsa(const Tachogram& beats, AnchorSource source, const AnchorRule& rule)
{
    const std::vector<AnchorCandidate> candidates = findAnchorCandidates(beats, source, rule);
    const BprsaWindow window = makeBprsaWindow(rule.sides);
    BprsaResult response;
    response.source = source;
    for (const AnchorCandidate& candidate : candidates)
        if (candidate.isAnchor) response.anchors.push_back(candidate.beat);
    if (response.anchors.size() < minAnchors)
        return fail(ErrorKind::TooFewAnchors,
                    Message::tr("There are too few anchor beats for the baroreflex sensitivity (BPRSA): %1 found, %2 "
                                "required. Each must lie within %3 consecutive normal intervals.")
                        .arg(response.anchors.size())
                        .arg(minAnchors)
                        .arg(makeRequiredWindow(rule).before + makeRequiredWindow(rule).after + 1));

    const auto candidateIndexMs = [&beats](const AnchorCandidate& candidate) {
        return bprsaIndexAt(beats.intervalsMs, candidate.beat);
    };
    const Series counts = toSeries(candidates, std::mem_fn(&AnchorCandidate::isAnchor));
    const BlockBootstrap bootstrap(candidates.size());
    addBprsaCurve(response, beats, candidates, window, bootstrap);
    response.indexMs = estimateIndex(toSeries(candidates, candidateIndexMs), counts, bootstrap);
    response.chance = bootstrap.computePValue(response.indexMs);
    if (source == AnchorSource::Pressure) {
        const MmHg change =
            mean(toSeries(candidates, [](const AnchorCandidate& each) { return each.isAnchor ? each.change : 0; })) /
            mean(counts);
        const auto [low, high] = std::minmax({response.indexMs.low / change, response.indexMs.high / change});
        response.msPerMmHg = {response.indexMs.value / change, low, high};
    }
    response.slopeMsPerBeat =
        fitLine(Series{-2, -1, 0, 1}, SeriesView(response.curveMs).subspan(curveRadius - 2, 4)).value_or(Line{}).slope;
    response.spectrum = computeCurveSpectrum(withoutMissing(response.centredCurveMs()));
    return response;
}

} // namespace sphygma::baroreflex
