#include "core/beats/breathing.h"

#include "core/signal/curve.h"
#include "core/signal/filters.h"
#include "core/signal/statistics.h"

#include <algorithm>
#include <complex>
#include <numbers>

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

    std::array<std::complex<double>, rateCount> sums{};
    double energy = 0;
    for (std::size_t i = 0; i < times.size(); ++i) {
        const double turn = 2 * std::numbers::pi * (times[i] - from) / 60;
        const std::complex<double> step = std::polar(1.0, turn * rateStep);
        std::complex<double> term = sway[i] * std::polar(1.0, turn * slowestBreathing);
        for (std::complex<double>& sum : sums) {
            sum += term;
            term = {term.real() * step.real() - term.imag() * step.imag(),
                    term.real() * step.imag() + term.imag() * step.real()};
        }
        energy += sway[i] * sway[i];
    }
    // Rounding alone can sway in step with the beats.
    if (std::sqrt(energy / real(times.size())) <= 1e-3 * std::abs(mean(values))) return {};

    // Beats are the samples, so nothing above half their rate can be told.
    const PerMinute fastest = 30 * real(times.size() - 1) / (times.back() - times.front());
    Series shares(rateCount);
    for (std::size_t i = 0; i < rateCount && slowestBreathing + real(i) * rateStep < 0.95 * fastest; ++i)
        shares[i] = 2 * std::norm(sums[i]) / real(times.size()) / energy;
    return shares;
}

} // namespace

std::optional<PerMinute> breathingRateOf(std::span<const BeatSeries> all)
{
    constexpr Fraction clear = 0.25;
    Seconds end = 0;
    for (const BeatSeries& series : all)
        if (!series.times.empty()) end = std::max(end, series.times.back());

    Series rates;
    std::size_t windows = 0;
    for (std::size_t number = 0; real(number) * breathWindow / 2 < end; ++number) {
        Series together(rateCount);
        std::size_t heard = 0;
        for (const BeatSeries& series : all) {
            const Series shares = sharesOf(series, real(number) * breathWindow / 2);
            if (shares.empty()) continue;
            together = sum(together, shares);
            ++heard;
        }
        if (heard == 0) continue;
        ++windows;
        const std::size_t peak = indexOfMaximum(together);
        // One series alone reaches a higher share by chance than several do together.
        const Fraction needed = clear * (0.6 + 1 / real(heard));
        if (peak > 0 && peak + 1 < rateCount && together[peak] / real(heard) >= needed)
            rates.push_back(slowestBreathing + rateStep * refinePeak(together, peak));
    }
    return !rates.empty() && 4 * rates.size() >= windows ? std::optional(median(rates)) : std::nullopt;
}

} // namespace sphygma::beats
