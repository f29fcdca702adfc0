#include "core/signal/filters.h"

#include <algorithm>
#include <array>
#include <deque>
#include <functional>
#include <numbers>
#include <ranges>

namespace sphygma {
namespace {

/// Returns the sample that enters a centred window when its centre advances from `centre`.
double sampleEnteringWindow(SeriesView signal, std::size_t centre, std::size_t radius)
{
    return signal[std::min(centre + radius + 1, signal.size() - 1)];
}

Series firstWindow(SeriesView signal, std::size_t radius)
{
    Series window(2 * radius + 1);
    for (std::size_t i = 0; i < window.size(); ++i)
        window[i] = signal[std::min(saturatingSub(i, radius), signal.size() - 1)];
    return window;
}

/// Computes a sliding-window minimum or maximum in linear time with a monotonic deque.
template <typename Better>
Series movingExtreme(SeriesView signal, std::size_t radius, Better better)
{
    Series result(signal.size());
    std::deque<std::size_t> candidates;
    std::size_t next = 0;
    for (std::size_t i = 0; i < signal.size(); ++i) {
        for (; next < signal.size() && next <= i + radius; ++next) {
            while (!candidates.empty() && !better(signal[candidates.back()], signal[next]))
                candidates.pop_back();
            candidates.push_back(next);
        }
        if (candidates.front() + radius < i) candidates.pop_front();
        result[i] = signal[candidates.front()];
    }
    return result;
}

/// Runs a second-order Butterworth low-pass biquad over the signal in place. The coefficients come from the bilinear
/// transform, and `warped` is the pre-warped cut-off, tan(pi * cutoff / rate).
template <typename Samples>
void butterworthPass(Samples signal, double warped)
{
    const double scale = 1 / (1 + std::numbers::sqrt2 * warped + warped * warped);
    const double b0 = warped * warped * scale;
    const double a1 = 2 * (warped * warped - 1) * scale;
    const double a2 = (1 - std::numbers::sqrt2 * warped + warped * warped) * scale;

    // Subtracting the first sample starts the filter in its steady state, without a transient.
    const double baseline = signal.front();
    std::array<double, 2> in{};
    std::array<double, 2> out{};
    const auto feedForward = [&](double sample) {
        const double next = sample - baseline;
        const double sum = b0 * (next + 2 * in[0] + in[1]);
        in = {next, in[0]};
        return sum;
    };
    // The recursion is unrolled so that each step computes two outputs from the previous two, which halves the length
    // of the dependency chain.
    auto sample = signal.begin();
    for (; signal.end() - sample >= 2; sample += 2) {
        const double first = feedForward(sample[0]);
        const double second = feedForward(sample[1]);
        out = {((second - a1 * first) + a1 * a2 * out[1]) + (a1 * a1 - a2) * out[0],
               (first - a2 * out[1]) - a1 * out[0]};
        sample[0] = out[1] + baseline;
        sample[1] = out[0] + baseline;
    }
    if (sample != signal.end()) *sample = (feedForward(*sample) - a2 * out[1]) - a1 * out[0] + baseline;
}

} // namespace

Series lowPass(SeriesView signal, Hertz rate, Hertz cutoff)
{
    if (signal.size() < 2 || cutoff >= 0.45 * rate) return {signal.begin(), signal.end()};

    // The signal is padded by odd reflection at each end, so that a slope continues and the filter settles in the
    // padding.
    const std::size_t margin = std::min(signal.size() - 1, nearestIndex(3 * rate / cutoff));
    Series padded;
    padded.reserve(signal.size() + 2 * margin);
    for (std::size_t i = margin; i > 0; --i)
        padded.push_back(2 * signal.front() - signal[i]);
    padded.insert(padded.end(), signal.begin(), signal.end());
    for (std::size_t i = 1; i <= margin; ++i)
        padded.push_back(2 * signal.back() - signal[signal.size() - 1 - i]);

    const double warped = std::tan(std::numbers::pi * cutoff / rate);
    butterworthPass(std::span(padded), warped);
    butterworthPass(std::views::reverse(padded), warped);
    padded.erase(padded.begin(), padded.begin() + static_cast<std::ptrdiff_t>(margin));
    padded.resize(signal.size());
    return padded;
}

Series movingMean(SeriesView signal, std::size_t radius)
{
    Series result(signal.size());
    if (signal.empty()) return result;
    double total = 0;
    for (std::size_t i = 0; i <= 2 * radius; ++i)
        total += signal[std::min(saturatingSub(i, radius), signal.size() - 1)];
    const double count = toDouble(2 * radius + 1);
    for (std::size_t i = 0; i < signal.size(); ++i) {
        result[i] = total / count;
        total += sampleEnteringWindow(signal, i, radius) - signal[saturatingSub(i, radius)];
    }
    return result;
}

Series movingMedian(SeriesView signal, std::size_t radius)
{
    Series result(signal.size());
    if (signal.empty()) return result;
    Series window = firstWindow(signal, radius);
    std::ranges::sort(window);
    for (std::size_t i = 0; i < signal.size(); ++i) {
        result[i] = window[radius];
        window.erase(std::ranges::lower_bound(window, signal[saturatingSub(i, radius)]));
        const double next = sampleEnteringWindow(signal, i, radius);
        window.insert(std::ranges::lower_bound(window, next), next);
    }
    return result;
}

Series movingMinimum(SeriesView signal, std::size_t radius)
{
    return movingExtreme(signal, radius, std::less{});
}

Series movingMaximum(SeriesView signal, std::size_t radius)
{
    return movingExtreme(signal, radius, std::greater{});
}

Series morphologicalOpening(SeriesView signal, std::size_t radius)
{
    return movingMaximum(movingMinimum(signal, radius), radius);
}

Series derivative(SeriesView signal, Hertz rate)
{
    Series slope(signal.size());
    if (signal.size() < 2) return slope;
    slope.front() = (signal[1] - signal[0]) * rate;
    for (std::size_t i = 1; i + 1 < signal.size(); ++i)
        slope[i] = (signal[i + 1] - signal[i - 1]) * rate / 2;
    slope.back() = (signal.back() - signal[signal.size() - 2]) * rate;
    return slope;
}

Series difference(SeriesView a, SeriesView b)
{
    Series result(a.size());
    std::ranges::transform(a, b, result.begin(), std::minus{});
    return result;
}

Series sum(SeriesView a, SeriesView b)
{
    Series result(a.size());
    std::ranges::transform(a, b, result.begin(), std::plus{});
    return result;
}

SeriesView centredWindow(SeriesView signal, std::size_t centre, std::size_t radius)
{
    const std::size_t first = saturatingSub(centre, radius);
    return signal.subspan(first, std::min(centre + radius + 1, signal.size()) - first);
}

} // namespace sphygma
