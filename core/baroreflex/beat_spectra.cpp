#include "core/baroreflex/beat_spectra.h"

#include <boost/math/interpolators/cardinal_cubic_b_spline.hpp>

namespace sphygma::baroreflex {
namespace {

/// Merges runs of valid beats across short exclusions. Each result begins and ends with a valid beat.
std::vector<BeatRange> mergeValidRuns(const Tachogram& beats, const std::vector<bool>& isValid)
{
    constexpr Seconds maxInterpolatedSeconds = 5;
    std::vector<BeatRange> bridged;
    for (const BeatRange run : findRuns(beats.size(), [&isValid](std::size_t i) { return isValid[i]; })) {
        const std::size_t hole = bridged.empty() ? 0 : bridged.back().end;
        const auto omitted = std::span(beats.omissions).subspan(hole, run.first - hole);
        if (bridged.empty() || beats.times[run.first] - beats.times[hole] > maxInterpolatedSeconds ||
            std::ranges::count(omitted, IntervalExclusion::Gap) > 0)
            bridged.push_back(run);
        bridged.back().end = run.end;
    }
    return bridged;
}

/// Resamples a column uniformly in time. The cubic B-spline is built over the beat numbers, which are evenly spaced,
/// and each time is mapped to a fractional beat number.
Series resampleBeatColumn(const Tachogram& beats, SeriesView column, BeatRange run, const std::vector<bool>& isValid)
{
    Series numbers;
    Series times;
    Series values;
    for (std::size_t i = run.first; i < run.end; ++i) {
        if (!isValid[i]) continue;
        numbers.push_back(toDouble(i - run.first));
        times.push_back(beats.times[i]);
        values.push_back(column[i]);
    }
    const Series whole = resample(numbers, values, 0, 1, run.size()).values;
    const boost::math::interpolators::cardinal_cubic_b_spline<double> spline(whole.begin(), whole.end(), 0, 1);
    const auto count = static_cast<std::size_t>((times.back() - times.front()) * tachogramResamplingHz) + 1;
    return toSeries(resample(times, numbers, times.front(), 1 / tachogramResamplingHz, count).values,
                    [&spline](double number) { return spline(number); });
}

} // namespace

void forEachResampledPart(const Tachogram& beats, SeriesView input, SeriesView output, Seconds minDuration,
                          const std::function<void(SeriesView, SeriesView)>& visit)
{
    constexpr Fraction minValidFraction = 0.8;
    std::vector<bool> isValid(beats.size());
    for (std::size_t i = 0; i < isValid.size(); ++i)
        isValid[i] = beats.isNormal(i) && !std::isnan(input[i] + output[i]);

    for (const BeatRange run : mergeValidRuns(beats, isValid)) {
        const auto first = isValid.begin() + static_cast<std::ptrdiff_t>(run.first);
        const auto kept = std::count(first, first + static_cast<std::ptrdiff_t>(run.size()), true);
        if (beats.times[run.end - 1] - beats.times[run.first] < minDuration ||
            static_cast<double>(kept) < minValidFraction * toDouble(run.size()))
            continue;
        if (const Series even = resampleBeatColumn(beats, output, run, isValid); input.data() == output.data())
            visit(even, even);
        else
            visit(resampleBeatColumn(beats, input, run, isValid), even);
    }
}

WelchEstimator computeBeatSpectra(const Tachogram& beats, SeriesView input, SeriesView output, Seconds segment)
{
    WelchEstimator welch(tachogramResamplingHz, segment);
    forEachResampledPart(beats, input, output, segment,
                         [&welch](SeriesView in, SeriesView out) { welch.add(in, out); });
    return welch;
}

} // namespace sphygma::baroreflex
