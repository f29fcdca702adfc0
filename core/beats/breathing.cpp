#include "core/beats/breathing.h"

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

constexpr Seconds breathWindow = 32;
constexpr PerMinute slowestBreathing = 5;
constexpr PerMinute rateStep = 0.5;
constexpr std::size_t rateCount = 82;

/// What is left of the values without slow swings, such as the 10 s waves of the pressure, and without outliers.
Series swayOf(SeriesView times, SeriesView values)
{
    const Hertz beatRate = real(times.size() - 1) / (times.back() - times.front());
    Series sway = difference(values, lowPass(values, beatRate, 0.11));
    const double limit = 3 * median(seriesOf(sway, [](double value) { return std::abs(value); }));
    for (double& value : sway)
        value = std::clamp(value, -limit, limit);
    return sway;
}

/// For each rate, the share of the sway that a wave of that rate explains. Empty if the window has too few beats.
Series sharesOf(const BeatSeries& series, Seconds from)
{
    constexpr std::size_t leastBeats = 14;
    const auto first = std::ranges::lower_bound(series.times, from);
    const SeriesView times(first, std::ranges::lower_bound(series.times, from + breathWindow));
    if (times.size() < leastBeats || times.back() - times.front() < 0.6 * breathWindow) return {};
    const SeriesView values =
        SeriesView(series.values).subspan(static_cast<std::size_t>(first - series.times.begin()), times.size());
    const Series sway = swayOf(times, values);

    const double energy = std::inner_product(sway.begin(), sway.end(), sway.begin(), 0.0);
    // Rounding alone can sway in step with the beats.
    if (std::sqrt(energy / real(times.size())) <= 1e-3 * std::abs(mean(values))) return {};

    // Beats are the samples, so nothing above half their rate can be told.
    const PerMinute fastest = 30 * real(times.size() - 1) / (times.back() - times.front());
    Series shares(rateCount);
    const Series turns =
        seriesOf(times, [from](Seconds time) { return 2 * std::numbers::pi * (time - from) / 60 * rateStep; });
    const double size = std::sqrt(energy);
    kernels::harmonicPowers(seriesOf(sway, [size](double value) { return value / size; }), turns,
                            nearestIndex(slowestBreathing / rateStep), shares);
    const double scale = 2 / real(times.size());
    for (std::size_t i = 0; i < rateCount; ++i)
        shares[i] *= slowestBreathing + real(i) * rateStep < 0.95 * fastest ? scale : 0;
    return shares;
}

BreathingWindow windowFrom(std::span<const BeatSeries> all, Seconds from)
{
    constexpr Fraction clear = 0.25;
    Series together(rateCount);
    std::size_t heard = 0;
    for (const BeatSeries& series : all) {
        const Series shares = sharesOf(series, from);
        if (shares.empty()) continue;
        std::ranges::transform(together, shares, together.begin(), std::plus());
        ++heard;
    }
    if (heard == 0) return {};
    const std::size_t peak = indexOfMaximum(together);
    // One series alone reaches a higher share by chance than several do together.
    const Fraction needed = clear * (0.6 + 1 / real(heard));
    if (peak == 0 || peak + 1 == rateCount || !(together[peak] / real(heard) >= needed)) return {true, {}};
    return {true, slowestBreathing + rateStep * refinePeak(together, peak)};
}

/// Marks the windows that hold a beat which is not the same in both.
void markChanges(const BeatSeries& a, const BeatSeries& b, std::vector<bool>& changed)
{
    constexpr Seconds never = std::numeric_limits<Seconds>::infinity();
    for (std::size_t i = 0, k = 0; i < a.times.size() || k < b.times.size();) {
        const Seconds timeOfA = i < a.times.size() ? a.times[i] : never;
        const Seconds timeOfB = k < b.times.size() ? b.times[k] : never;
        if (timeOfA != timeOfB || a.values[i] != b.values[k]) {
            const std::size_t last = nearestIndex(std::floor(std::min(timeOfA, timeOfB) / (breathWindow / 2)));
            for (std::size_t window = backBy(last, 1); window <= last && window < changed.size(); ++window)
                changed[window] = true;
        }
        if (timeOfA <= timeOfB) ++i;
        if (timeOfB <= timeOfA) ++k;
    }
}

} // namespace

BreathingWindows breathingWindowsOf(std::span<const BeatSeries> all, std::span<const BeatSeries> before,
                                    std::span<const BreathingWindow> known)
{
    constexpr std::size_t windowsPerPiece = 128;
    Seconds end = 0;
    for (const BeatSeries& series : all)
        if (!series.times.empty()) end = std::max(end, series.times.back());
    std::vector<bool> changed(before.size() == all.size() ? known.size() : 0);
    for (std::size_t i = 0; i < all.size() && !changed.empty(); ++i)
        markChanges(all[i], before[i], changed);

    BreathingWindows windows(nearestIndex(std::ceil(end / (breathWindow / 2))));
    inParallel(windows.size(), windowsPerPiece, [&](std::size_t i) {
        windows[i] = i < changed.size() && !changed[i] ? known[i] : windowFrom(all, real(i) * breathWindow / 2);
    });
    return windows;
}

std::optional<PerMinute> breathingRateIn(std::span<const BreathingWindow> windows)
{
    Series rates;
    for (const BreathingWindow& window : windows)
        if (window.rate) rates.push_back(*window.rate);
    const auto heard = std::ranges::count_if(windows, &BreathingWindow::heard);
    return !rates.empty() && 4 * std::ssize(rates) >= heard ? std::optional(median(rates)) : std::nullopt;
}

std::optional<PerMinute> breathingRateOf(std::span<const BeatSeries> all)
{
    return breathingRateIn(breathingWindowsOf(all));
}

} // namespace sphygma::beats
