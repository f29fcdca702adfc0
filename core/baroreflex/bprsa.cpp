#include "core/baroreflex/bprsa.h"

#include "core/baroreflex/resampling.h"
#include "core/signal/spectrum.h"
#include "core/signal/statistics.h"

#include <algorithm>

namespace sphygma::baroreflex {
namespace {

/// A beat whose window is whole, and whose change is known.
struct Candidate {
    std::size_t beat = 0;
    /// In the source's unit, and positive for a rise of pressure.
    double change = 0;
    bool isAnchor = false;
};

struct WindowSides {
    std::size_t before = reach;
    std::size_t after = reach;
};

WindowSides windowOf(Sides sides)
{
    return {sides == Sides::After ? 2U : reach, sides == Sides::Before ? 1U : reach};
}

Series driverOf(const Tachogram& beats, AnchorSource source)
{
    if (source == AnchorSource::Transit) return seriesOf(beats.normal(beats.transitMs), std::negate());
    return beats.normal(source == AnchorSource::Pressure ? beats.systolic : beats.intervalsMs);
}

std::vector<Candidate> candidatesOf(const Tachogram& beats, AnchorSource source, const AnchorRule& rule)
{
    // Rounding must not make a change of two equal values.
    constexpr double nothing = 1e-9;
    const Series driver = driverOf(beats, source);
    const WindowSides window = windowOf(rule.sides);
    const auto span = static_cast<std::size_t>(rule.beats);
    const auto meanFrom = [span](SeriesView column, std::size_t first) { return mean(column.subspan(first, span)); };

    std::vector<Candidate> candidates;
    std::optional<Seconds> lastAnchor;
    for (const Run run : beats.normalRuns()) {
        for (std::size_t i = run.first + std::max(window.before, span); i + std::max(window.after + 1, span) <= run.end;
             ++i) {
            const double change = meanFrom(driver, i) - meanFrom(driver, i - span);
            if (std::isnan(change)) continue;
            const Seconds elapsed = meanFrom(beats.times, i) - meanFrom(beats.times, i - span);
            const double least = std::max(rule.threshold, rule.slope * elapsed) + nothing;
            const bool free = !lastAnchor || beats.times[i] - *lastAnchor >= rule.lockOut;
            const bool isAnchor = free && (rule.direction == Direction::Rise ? change : -change) > least;
            if (isAnchor) lastAnchor = beats.times[i];
            candidates.push_back({i, change, isAnchor});
        }
    }
    return candidates;
}

Milliseconds indexAt(SeriesView intervals, std::size_t centre)
{
    return (intervals[centre] + intervals[centre + 1] - intervals[centre - 1] - intervals[centre - 2]) / 4;
}

void addCurve(Response& response, const Tachogram& beats, std::span<const Candidate> candidates, WindowSides window,
              const BlockBootstrap& bootstrap)
{
    const SeriesView intervals = beats.intervalsMs;
    const Series counts = seriesOf(candidates, std::mem_fn(&Candidate::isAnchor));
    const Series levels = seriesOf(candidates, [&](const Candidate& candidate) {
        return mean(intervals.subspan(candidate.beat - window.before, window.before + window.after + 1));
    });
    response.curveMs = response.bandMs = Series(curveLength, missing);
    for (std::size_t place = reach - window.before; place <= reach + window.after; ++place) {
        response.curveMs[place] =
            mean(seriesOf(response.anchors, [&](std::size_t anchor) { return intervals[anchor + place - reach]; }));
        Series fromLevel(candidates.size());
        for (std::size_t i = 0; i < candidates.size(); ++i)
            fromLevel[i] = counts[i] * (intervals[candidates[i].beat + place - reach] - levels[i]);
        const Estimate estimate = bootstrap.ratioOf(fromLevel, counts);
        response.bandMs[place] = estimate.high - estimate.value;
    }
}

Curve amplitudesOf(SeriesView centred)
{
    constexpr std::size_t size = 128;
    const auto amplitudeOf = [&](std::complex<double> bin) { return 2 * std::abs(bin) / real(centred.size()); };
    return {0, 1.0 / size, seriesOf(fourier(centred, size), amplitudeOf)};
}

} // namespace

Series Response::centredCurveMs() const
{
    return seriesOf(curveMs, [level = mean(known(curveMs))](Milliseconds value) { return value - level; });
}

std::optional<CurveWave> strongestWaveOf(const Response& response)
{
    const Curve& spectrum = response.spectrum;
    std::optional<CurveWave> strongest;
    for (std::size_t i = 1; i < spectrum.values.size(); ++i)
        if (const double beats = 1 / spectrum.position(real(i));
            beats <= curveLength && spectrum.values[i] > (strongest ? strongest->amplitude : 1e-6))
            strongest = {spectrum.values[i], beats};
    return strongest;
}

Result<Response> responseOf(const Tachogram& beats, AnchorSource source, const AnchorRule& rule)
{
    const std::vector<Candidate> candidates = candidatesOf(beats, source, rule);
    const WindowSides window = windowOf(rule.sides);
    Response response;
    response.source = source;
    for (const Candidate& candidate : candidates)
        if (candidate.isAnchor) response.anchors.push_back(candidate.beat);
    if (response.anchors.size() < leastAnchors)
        return fail(ErrorKind::TooFewAnchors,
                    Message::tr("There are too few anchors for an index: %1, and it takes %2. Each needs %3 normal "
                                "intervals in a row around it.")
                        .arg(response.anchors.size())
                        .arg(leastAnchors)
                        .arg(window.before + window.after + 1));

    const auto indexOf = [&beats](const Candidate& candidate) { return indexAt(beats.intervalsMs, candidate.beat); };
    const auto atAnchors = [&candidates](const auto& valueOf) {
        return seriesOf(candidates, [&](const Candidate& each) { return each.isAnchor ? valueOf(each) : 0.0; });
    };
    const Series counts = seriesOf(candidates, std::mem_fn(&Candidate::isAnchor));
    const BlockBootstrap bootstrap(candidates.size());
    addCurve(response, beats, candidates, window, bootstrap);
    response.indexMs = bootstrap.ratioOf(atAnchors(indexOf), counts);
    response.chance = chanceOfShuffled(seriesOf(candidates, indexOf), counts);
    if (source == AnchorSource::Pressure)
        response.msPerMmHg = bootstrap.ratioOf(atAnchors(indexOf), atAnchors(std::mem_fn(&Candidate::change)));
    response.slopeMsPerBeat =
        fitLine(Series{-2, -1, 0, 1}, SeriesView(response.curveMs).subspan(reach - 2, 4)).value_or(Line{}).slope;
    response.spectrum = amplitudesOf(known(response.centredCurveMs()));
    return response;
}

} // namespace sphygma::baroreflex
