#include "core/baroreflex/even_series.h"

#include <boost/math/interpolators/cardinal_cubic_b_spline.hpp>

namespace sphygma::baroreflex {
namespace {

constexpr Hertz evenRate = 4;

/// Each begins and ends with a sound beat.
std::vector<Run> bridgedRunsOf(const Tachogram& beats, const std::vector<bool>& sound)
{
    constexpr Seconds longestBridge = 5;
    std::vector<Run> bridged;
    for (const Run run : runsWhere(beats.size(), [&sound](std::size_t i) { return sound[i]; })) {
        const std::size_t hole = bridged.empty() ? 0 : bridged.back().end;
        const auto omitted = std::span(beats.omissions).subspan(hole, run.first - hole);
        if (bridged.empty() || beats.times[run.first] - beats.times[hole] > longestBridge ||
            std::ranges::count(omitted, Omission::Gap) > 0)
            bridged.push_back(run);
        bridged.back().end = run.end;
    }
    return bridged;
}

/// The spline runs over the beats' numbers, which are evenly spaced, and their times lead to it.
Series evenOf(const Tachogram& beats, SeriesView column, Run run, const std::vector<bool>& sound)
{
    Series numbers;
    Series times;
    Series values;
    for (std::size_t i = run.first; i < run.end; ++i) {
        if (!sound[i]) continue;
        numbers.push_back(real(i - run.first));
        times.push_back(beats.times[i]);
        values.push_back(column[i]);
    }
    const Series whole = resample(numbers, values, 0, 1, run.size()).values;
    const boost::math::interpolators::cardinal_cubic_b_spline<double> spline(whole.begin(), whole.end(), 0, 1);
    const auto count = static_cast<std::size_t>((times.back() - times.front()) * evenRate) + 1;
    return seriesOf(resample(times, numbers, times.front(), 1 / evenRate, count).values,
                    [&spline](double number) { return spline(number); });
}

} // namespace

Welch spectraOf(const Tachogram& beats, SeriesView input, SeriesView output, Seconds segment)
{
    constexpr Fraction leastSound = 0.8;
    std::vector<bool> sound(beats.size());
    for (std::size_t i = 0; i < sound.size(); ++i)
        sound[i] = beats.isNormal(i) && !std::isnan(input[i] + output[i]);

    Welch welch(evenRate, segment);
    for (const Run run : bridgedRunsOf(beats, sound)) {
        const auto first = sound.begin() + static_cast<std::ptrdiff_t>(run.first);
        const auto kept = std::count(first, first + static_cast<std::ptrdiff_t>(run.size()), true);
        if (beats.times[run.end - 1] - beats.times[run.first] < segment ||
            static_cast<double>(kept) < leastSound * real(run.size()))
            continue;
        if (const Series even = evenOf(beats, output, run, sound); input.data() == output.data())
            welch.add(even);
        else
            welch.add(evenOf(beats, input, run, sound), even);
    }
    return welch;
}

} // namespace sphygma::baroreflex
