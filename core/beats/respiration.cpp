#include "core/beats/respiration.h"

#include "core/jobs/parallel.h"
#include "core/signal/curve.h"
#include "core/signal/filters.h"
#include "core/signal/kernels.h"
#include "core/signal/statistics.h"

#include <algorithm>
#include <numbers>
#include <numeric>

namespace sphygma::beats {
namespace {

constexpr Seconds respirationWindowSeconds = 32;
constexpr PerMinute minRespirationPerMinute = 5;
constexpr PerMinute respirationStepPerMinute = 0.5;
constexpr std::size_t respirationBinCount = 82;

/// High-pass filters the values to remove slow oscillations such as the 10 s Mayer waves, and clips outliers at three
/// times the median absolute value.
Series extractModulation(SeriesView times, SeriesView values)
{
    const Hertz beatRate = toDouble(times.size() - 1) / (times.back() - times.front());
    Series modulation = difference(values, lowPass(values, beatRate, 0.11));
    const double limit = 3 * median(toSeries(modulation, [](double value) { return std::abs(value); }));
    for (double& value : modulation)
        value = std::clamp(value, -limit, limit);
    return modulation;
}

/// Computes the classical (Schuster) periodogram of the unevenly sampled series: for each rate, the fraction of the
/// modulation that a sinusoid explains. Returns an empty series if the window has too few beats.
Series computeRespirationPeriodogram(const BeatSeries& series, Seconds from)
{
    constexpr std::size_t minBeats = 14;
    const auto first = std::ranges::lower_bound(series.times, from);
    const SeriesView times(first, std::ranges::lower_bound(series.times, from + respirationWindowSeconds));
    if (times.size() < minBeats || times.back() - times.front() < 0.6 * respirationWindowSeconds) return {};
    const SeriesView values =
        SeriesView(series.values).subspan(static_cast<std::size_t>(first - series.times.begin()), times.size());
    const Series modulation = extractModulation(times, values);

    const double energy = std::inner_product(modulation.begin(), modulation.end(), modulation.begin(), 0.0);
    // A modulation this small can be a mere rounding effect.
    if (std::sqrt(energy / toDouble(times.size())) <= 1e-3 * std::abs(mean(values))) return {};

    // The beats are the samples, so half the heart rate is the Nyquist limit.
    const PerMinute nyquistRate = 30 * toDouble(times.size() - 1) / (times.back() - times.front());
    Series shares(respirationBinCount);
    const Series phases = toSeries(
        times, [from](Seconds time) { return 2 * std::numbers::pi * (time - from) / 60 * respirationStepPerMinute; });
    const double size = std::sqrt(energy);
    kernels::harmonicPowers(toSeries(modulation, [size](double value) { return value / size; }), phases,
                            nearestIndex(minRespirationPerMinute / respirationStepPerMinute), shares);
    const double scale = 2 / toDouble(times.size());
    for (std::size_t i = 0; i < respirationBinCount; ++i)
        shares[i] *= minRespirationPerMinute + toDouble(i) * respirationStepPerMinute < 0.95 * nyquistRate ? scale : 0;
    return shares;
}

RespirationWindow analyseRespirationWindow(std::span<const BeatSeries> all, Seconds from)
{
    constexpr Fraction clearPeakFraction = 0.25;
    Series summed(respirationBinCount);
    std::size_t usableSeries = 0;
    for (const BeatSeries& series : all) {
        const Series shares = computeRespirationPeriodogram(series, from);
        if (shares.empty()) continue;
        std::ranges::transform(summed, shares, summed.begin(), std::plus());
        ++usableSeries;
    }
    if (usableSeries == 0) return {};
    const std::size_t peak = indexOfMaximum(summed);
    // One series alone reaches a higher peak by chance than the mean of several does.
    const Fraction needed = clearPeakFraction * (0.6 + 1 / toDouble(usableSeries));
    if (peak == 0 || peak + 1 == respirationBinCount || !(summed[peak] / toDouble(usableSeries) >= needed))
        return {true, {}};
    return {true, minRespirationPerMinute + respirationStepPerMinute * refinePeak(summed, peak)};
}

/// Marks the windows that contain a beat which differs between the two series.
void markChangedWindows(const BeatSeries& a, const BeatSeries& b, std::vector<bool>& changed)
{
    constexpr Seconds never = std::numeric_limits<Seconds>::infinity();
    for (std::size_t i = 0, k = 0; i < a.times.size() || k < b.times.size();) {
        const Seconds timeOfA = i < a.times.size() ? a.times[i] : never;
        const Seconds timeOfB = k < b.times.size() ? b.times[k] : never;
        if (timeOfA != timeOfB || a.values[i] != b.values[k]) {
            const std::size_t last =
                nearestIndex(std::floor(std::min(timeOfA, timeOfB) / (respirationWindowSeconds / 2)));
            for (std::size_t window = saturatingSub(last, 1); window <= last && window < changed.size(); ++window)
                changed[window] = true;
        }
        if (timeOfA <= timeOfB) ++i;
        if (timeOfB <= timeOfA) ++k;
    }
}

} // namespace

RespirationWindows analyseRespirationWindows(std::span<const BeatSeries> all, std::span<const BeatSeries> before,
                                             std::span<const RespirationWindow> cached)
{
    constexpr std::size_t windowsPerTask = 128;
    Seconds end = 0;
    for (const BeatSeries& series : all)
        if (!series.times.empty()) end = std::max(end, series.times.back());
    std::vector<bool> changed(before.size() == all.size() ? cached.size() : 0);
    for (std::size_t i = 0; i < all.size() && !changed.empty(); ++i)
        markChangedWindows(all[i], before[i], changed);

    RespirationWindows windows(nearestIndex(std::ceil(end / (respirationWindowSeconds / 2))));
    parallelFor(windows.size(), windowsPerTask, [&](std::size_t i) {
        windows[i] = i < changed.size() && !changed[i]
                         ? cached[i]
                         : analyseRespirationWindow(all, toDouble(i) * respirationWindowSeconds / 2);
    });
    return windows;
}

std::optional<PerMinute> medianRespiratoryRate(std::span<const RespirationWindow> windows)
{
    Series rates;
    for (const RespirationWindow& window : windows)
        if (window.rate) rates.push_back(*window.rate);
    const auto analysed = std::ranges::count_if(windows, &RespirationWindow::heard);
    return !rates.empty() && 4 * std::ssize(rates) >= analysed ? std::optional(median(rates)) : std::nullopt;
}

std::optional<PerMinute> estimateRespiratoryRate(std::span<const BeatSeries> all)
{
    return medianRespiratoryRate(analyseRespirationWindows(all));
}

} // namespace sphygma::beats
