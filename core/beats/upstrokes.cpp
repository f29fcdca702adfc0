#include "core/beats/upstrokes.h"

#include "core/signal/curve.h"
#include "core/signal/filters.h"
#include "core/signal/kernels.h"
#include "core/signal/statistics.h"

#include <Eigen/Dense>

#include <algorithm>

namespace sphygma::beats {
namespace {

constexpr Hertz pulseRate = 250;
constexpr Hertz pulseCutoff = 10;

void bridgeGaps(Series& values)
{
    const auto isMissing = [](double value) { return std::isnan(value); };
    for (auto first = values.begin(); (first = std::find_if(first, values.end(), isMissing)) != values.end();) {
        const auto end = std::find_if_not(first, values.end(), isMissing);
        const double level = end == values.end() ? 0 : *end;
        const double before = first == values.begin() ? level : first[-1];
        const double step = end == values.end() ? 0 : (level - before) / static_cast<double>(end - first + 1);
        for (std::size_t count = 1; first != end; ++count)
            *first++ = before + step * real(count);
    }
}

/// Catmull-Rom: straight lines between slow samples would put every foot on a sample.
double cubicAt(SeriesView values, double index)
{
    const auto below = static_cast<std::int64_t>(index);
    const auto whole = static_cast<std::size_t>(below);
    const double t = index - static_cast<double>(below);
    const auto at = [values](std::size_t i) { return values[std::min(i, values.size() - 1)]; };
    const double a = at(backBy(whole, 1));
    const double b = at(whole);
    const double c = at(whole + 1);
    const double d = at(whole + 2);
    return b + 0.5 * t * (c - a + t * (2 * a - 5 * b + 4 * c - d + t * (3 * (b - c) + d - a)));
}

} // namespace

PulsePiece::PulsePiece(const Channel& pulse, Polarity polarity, Seconds from, Seconds to)
{
    const std::size_t end = std::min(nearestIndex(to * pulse.rate), pulse.size());
    const std::size_t first = std::min(nearestIndex(from * pulse.rate), end);
    m_start = real(first) / pulse.rate;
    if (end - first < 3) return;
    const auto samples = pulse.read(first, end - first);
    Series own(samples.begin(), samples.end());
    if (polarity == Polarity::UpsideDown) std::ranges::transform(own, own.begin(), std::negate());
    if (kernels::extentOf(samples).count < samples.size()) bridgeGaps(own);
    if (pulse.rate > pulseRate) own = lowPass(own, pulse.rate, pulseRate / 4);
    m_raw.resize(static_cast<std::size_t>(real(own.size() - 1) * pulseRate / pulse.rate) + 1);
    const double step = pulse.rate / pulseRate;
    if (step == std::floor(step)) {
        for (std::size_t i = 0, stride = nearestIndex(step); i < m_raw.size(); ++i)
            m_raw[i] = own[i * stride];
    } else {
        for (std::size_t i = 0; i < m_raw.size(); ++i)
            m_raw[i] = cubicAt(own, real(i) * step);
    }
    m_smooth = lowPass(m_raw, pulseRate, pulseCutoff);
    m_slope = derivative(m_smooth, pulseRate);
}

std::vector<Upstroke> PulsePiece::upstrokes() const
{
    // A rise ends where its slope has fallen to this share: breathing lifts the whole line for seconds.
    constexpr Fraction levelledOff = 0.1;
    constexpr std::size_t reach = 60;
    constexpr std::size_t peakReach = 12;
    std::vector<Upstroke> found;
    for (std::size_t i = 1; i + 1 < m_slope.size(); ++i) {
        const double slope = m_slope[i];
        // What rounding leaves on a flat line is no slope.
        if (slope <= 1e-9 * std::abs(m_smooth[i]) || slope <= m_slope[i - 1] || slope < m_slope[i + 1]) continue;
        if (std::ranges::max(around(m_slope, i, peakReach)) > slope) continue;
        std::size_t from = i;
        std::size_t to = i;
        while (from > backBy(i, reach) && m_slope[from] > levelledOff * slope && m_slope[from] <= slope)
            --from;
        while (to + 1 < std::min(i + reach, m_slope.size()) && m_slope[to] > levelledOff * slope &&
               m_slope[to] <= slope)
            ++to;
        const double strength = std::sqrt(std::max(0.0, m_smooth[to] - m_smooth[from]) * slope);
        if (strength > 0)
            found.push_back(
                {refinePeak(m_slope, i) / pulseRate, real(from) / pulseRate, real(to) / pulseRate, strength});
    }
    return found;
}

std::optional<PulseWave> PulsePiece::waveOf(const Upstroke& upstroke) const
{
    constexpr std::size_t beforeRise = 8;
    constexpr std::size_t longestTop = 50;
    const std::size_t steepest = nearestIndex(upstroke.steepest * pulseRate);
    const std::size_t from = nearestIndex(upstroke.from * pulseRate);
    if (from == 0) return std::nullopt;

    const std::size_t first = backBy(from, beforeRise);
    const Series bend = derivative(SeriesView(m_slope).subspan(first, steepest - first + 1), pulseRate);
    const double foot = real(first) + refinePeak(bend, indexOfMaximum(bend));
    std::size_t top = nearestIndex(upstroke.to * pulseRate);
    for (const std::size_t last = std::min(top + longestTop, m_smooth.size() - 1);
         top < last && m_smooth[top + 1] > m_smooth[top];)
        ++top;
    const double trough = std::ranges::min(SeriesView(m_smooth).subspan(first, steepest - first + 1));
    const auto timeOf = [this](double index) { return m_start + index / pulseRate; };
    return PulseWave{timeOf(foot),
                     timeOf(fittedFootBefore(upstroke.steepest * pulseRate, foot)),
                     m_start + upstroke.steepest,
                     timeOf(refinePeak(m_smooth, top)),
                     trough,
                     m_smooth[top] - trough};
}

/// A polynomial of degree 5 through the unsmoothed signal, from well before the foot to past the steepest rise.
double PulsePiece::fittedFootBefore(double steepest, double foot) const
{
    constexpr int count = 25;
    constexpr int terms = 6;
    using Basis = Eigen::Matrix<double, count, terms>;
    static const Eigen::Matrix<double, terms, count> leastSquares = [] {
        Basis basis;
        for (int row = 0; row < count; ++row)
            for (int power = 0; power < terms; ++power)
                basis(row, power) = std::pow(2.0 * row / (count - 1) - 1, power);
        return Eigen::Matrix<double, terms, count>((basis.transpose() * basis).inverse() * basis.transpose());
    }();

    // Its width goes in whole steps, so that the noise in `foot` hardly moves it.
    constexpr double step = 4;
    const double rise = step * std::max(2.0, std::round((steepest - foot) / step));
    const double centre = steepest - rise;
    const double halfWidth = 1.5 * rise;
    Eigen::Matrix<double, count, 1> values;
    for (int row = 0; row < count; ++row) {
        const double index = std::max(0.0, centre + halfWidth * (2.0 * row / (count - 1) - 1));
        values(row) =
            (cubicAt(m_raw, index) + cubicAt(m_raw, index + 1) + cubicAt(m_raw, std::max(0.0, index - 1))) / 3;
    }
    const Eigen::Matrix<double, terms, 1> c = leastSquares * values;

    Series bend(count);
    const auto placeOf = [](double index) { return 0.6 * (2 * index / (count - 1) - 1); };
    for (std::size_t i = 0; i < bend.size(); ++i) {
        const double x = placeOf(real(i));
        bend[i] = 2 * c(2) + x * (6 * c(3) + x * (12 * c(4) + x * 20 * c(5)));
    }
    return centre + halfWidth * placeOf(refinePeak(bend, indexOfMaximum(bend)));
}

double PulsePiece::skewOfSlope() const
{
    const double centre = mean(m_slope);
    const double spread = standardDeviation(m_slope);
    return mean(seriesOf(m_slope, [=](double slope) { return std::pow((slope - centre) / spread, 3); }));
}

} // namespace sphygma::beats
