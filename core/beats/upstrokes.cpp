#include "core/beats/upstrokes.h"

#include "core/signal/curve.h"
#include "core/signal/filters.h"
#include "core/signal/kernels.h"
#include "core/signal/statistics.h"

#include <Eigen/Dense>

#include <algorithm>

namespace sphygma::beats {
namespace {

constexpr Hertz pulseWorkingRateHz = 250;
constexpr Hertz pulseCutoffHz = 10;

void interpolatePulseGaps(Series& values)
{
    const auto isMissing = [](double value) { return std::isnan(value); };
    for (auto first = values.begin(); (first = std::find_if(first, values.end(), isMissing)) != values.end();) {
        const auto end = std::find_if_not(first, values.end(), isMissing);
        const double level = end == values.end() ? 0 : *end;
        const double before = first == values.begin() ? level : first[-1];
        const double step = end == values.end() ? 0 : (level - before) / static_cast<double>(end - first + 1);
        for (std::size_t count = 1; first != end; ++count)
            *first++ = before + step * toDouble(count);
    }
}

/// Interpolates with a Catmull-Rom spline. At a low sampling rate, linear interpolation would put every pulse foot on a
/// sample.
double catmullRomAt(SeriesView values, double index)
{
    const auto below = static_cast<std::int64_t>(index);
    const auto whole = static_cast<std::size_t>(below);
    const double t = index - static_cast<double>(below);
    const auto at = [values](std::size_t i) { return values[std::min(i, values.size() - 1)]; };
    const double a = at(saturatingSub(whole, 1));
    const double b = at(whole);
    const double c = at(whole + 1);
    const double d = at(whole + 2);
    return b + 0.5 * t * (c - a + t * (2 * a - 5 * b + 4 * c - d + t * (3 * (b - c) + d - a)));
}

/// Returns whether two upstrokes are stages of one rise: they are close together, and the signal hardly falls between
/// them. An anacrotic shoulder or a rebound from a deep trough gives such a pair.
bool areOneRise(SeriesView signal, const Upstroke& first, const Upstroke& second)
{
    constexpr Seconds maxLagSeconds = 0.4;
    constexpr Fraction maxFallRatio = 0.25;
    if (second.steepest - first.steepest > maxLagSeconds) return false;
    const auto indexAt = [](Seconds time) { return nearestIndex(time * pulseWorkingRateHz); };
    const auto measureRise = [&](const Upstroke& upstroke) {
        return signal[indexAt(upstroke.to)] - signal[indexAt(upstroke.from)];
    };
    double highest = signal[indexAt(first.steepest)];
    double fall = 0;
    for (std::size_t i = indexAt(first.steepest); i < indexAt(second.steepest); ++i) {
        highest = std::max(highest, signal[i]);
        fall = std::max(fall, highest - signal[i]);
    }
    return fall < maxFallRatio * std::min(measureRise(first), measureRise(second));
}

} // namespace

PulseChunk::PulseChunk(const Channel& pulse, Polarity polarity, Seconds from, Seconds to)
{
    const std::size_t end = std::min(nearestIndex(to * pulse.rate), pulse.size());
    const std::size_t first = std::min(nearestIndex(from * pulse.rate), end);
    m_start = toDouble(first) / pulse.rate;
    if (end - first < 3) return;
    const auto samples = pulse.read(first, end - first);
    Series values(samples.begin(), samples.end());
    if (polarity == Polarity::Inverted) std::ranges::transform(values, values.begin(), std::negate());
    if (kernels::summariseSamples(samples).count < samples.size()) interpolatePulseGaps(values);
    if (pulse.rate > pulseWorkingRateHz) values = lowPass(values, pulse.rate, pulseWorkingRateHz / 4);
    m_raw.resize(static_cast<std::size_t>(toDouble(values.size() - 1) * pulseWorkingRateHz / pulse.rate) + 1);
    const double step = pulse.rate / pulseWorkingRateHz;
    if (step == std::floor(step)) {
        for (std::size_t i = 0, stride = nearestIndex(step); i < m_raw.size(); ++i)
            m_raw[i] = values[i * stride];
    } else {
        for (std::size_t i = 0; i < m_raw.size(); ++i)
            m_raw[i] = catmullRomAt(values, toDouble(i) * step);
    }
    m_smooth = lowPass(m_raw, pulseWorkingRateHz, pulseCutoffHz);
    m_slope = derivative(m_smooth, pulseWorkingRateHz);
}

std::vector<Upstroke> PulseChunk::findUpstrokes() const
{
    // A rise ends where its slope has fallen to this fraction, and not to zero, because respiration lifts the baseline
    // for seconds.
    constexpr Fraction endSlopeFraction = 0.1;
    constexpr std::size_t maxHalfRiseSamples = 60;
    constexpr std::size_t peakRadiusSamples = 12;
    constexpr double roundingNoiseRatio = 1e-9;
    std::vector<Upstroke> found;
    for (std::size_t i = 1; i + 1 < m_slope.size(); ++i) {
        const double slope = m_slope[i];
        // Rounding noise on a flat line is not a slope.
        if (slope <= roundingNoiseRatio * std::abs(m_smooth[i]) || slope <= m_slope[i - 1] || slope < m_slope[i + 1])
            continue;
        if (std::ranges::max(centredWindow(m_slope, i, peakRadiusSamples)) > slope) continue;
        std::size_t from = i;
        std::size_t to = i;
        while (from > saturatingSub(i, maxHalfRiseSamples) && m_slope[from] > endSlopeFraction * slope &&
               m_slope[from] <= slope)
            --from;
        while (to + 1 < std::min(i + maxHalfRiseSamples, m_slope.size()) && m_slope[to] > endSlopeFraction * slope &&
               m_slope[to] <= slope)
            ++to;
        const double strength = std::sqrt(std::max(0.0, m_smooth[to] - m_smooth[from]) * slope);
        if (!(strength > 0)) continue;
        const Upstroke upstroke{refinePeak(m_slope, i) / pulseWorkingRateHz, toDouble(from) / pulseWorkingRateHz,
                                toDouble(to) / pulseWorkingRateHz, strength};
        if (found.empty() || !areOneRise(m_smooth, found.back(), upstroke))
            found.push_back(upstroke);
        else if (strength > found.back().strength)
            found.back() = upstroke;
    }
    return found;
}

std::optional<PulseWave> PulseChunk::delineate(const Upstroke& upstroke) const
{
    constexpr std::size_t beforeRiseSamples = 8;
    constexpr std::size_t maxPeakSearchSamples = 50;
    const std::size_t steepest = nearestIndex(upstroke.steepest * pulseWorkingRateHz);
    const std::size_t from = nearestIndex(upstroke.from * pulseWorkingRateHz);
    if (from == 0) return std::nullopt;

    const std::size_t first = saturatingSub(from, beforeRiseSamples);
    const Series secondDerivative =
        derivative(SeriesView(m_slope).subspan(first, steepest - first + 1), pulseWorkingRateHz);
    const double foot = toDouble(first) + refinePeak(secondDerivative, indexOfMaximum(secondDerivative));
    std::size_t top = nearestIndex(upstroke.to * pulseWorkingRateHz);
    for (const std::size_t last = std::min(top + maxPeakSearchSamples, m_smooth.size() - 1);
         top < last && m_smooth[top + 1] > m_smooth[top];)
        ++top;
    const double trough = std::ranges::min(SeriesView(m_smooth).subspan(first, steepest - first + 1));
    const auto toTime = [this](double index) { return m_start + index / pulseWorkingRateHz; };
    return PulseWave{toTime(foot),
                     toTime(fitFoot(upstroke.steepest * pulseWorkingRateHz, foot)),
                     m_start + upstroke.steepest,
                     toTime(refinePeak(m_smooth, top)),
                     trough,
                     m_smooth[top] - trough};
}

/// Fits a least-squares polynomial of degree 5 to the unfiltered signal, from well before the foot to past the steepest
/// upstroke, and returns the position of the maximum of its second derivative.
double PulseChunk::fitFoot(double steepest, double foot) const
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

    // The width of the fit is quantised, so that noise in `foot` hardly changes it.
    constexpr double widthStepSamples = 4;
    constexpr double minRiseSteps = 2.0;
    constexpr double halfWidthPerRise = 1.5;
    const double rise = widthStepSamples * std::max(minRiseSteps, std::round((steepest - foot) / widthStepSamples));
    const double centre = steepest - rise;
    const double halfWidth = halfWidthPerRise * rise;
    Eigen::Matrix<double, count, 1> values;
    for (int row = 0; row < count; ++row) {
        const double index = std::max(0.0, centre + halfWidth * (2.0 * row / (count - 1) - 1));
        values(row) = (catmullRomAt(m_raw, index) + catmullRomAt(m_raw, index + 1) +
                       catmullRomAt(m_raw, std::max(0.0, index - 1))) /
                      3;
    }
    const Eigen::Matrix<double, terms, 1> c = leastSquares * values;

    Series secondDerivative(count);
    constexpr Fraction searchedWidthFraction = 0.6;
    const auto toAbscissa = [](double index) { return searchedWidthFraction * (2 * index / (count - 1) - 1); };
    for (std::size_t i = 0; i < secondDerivative.size(); ++i) {
        const double x = toAbscissa(toDouble(i));
        secondDerivative[i] = 2 * c(2) + x * (6 * c(3) + x * (12 * c(4) + x * 20 * c(5)));
    }
    return centre + halfWidth * toAbscissa(refinePeak(secondDerivative, indexOfMaximum(secondDerivative)));
}

double PulseChunk::slopeSkewness() const
{
    const double centre = mean(m_slope);
    const double spread = standardDeviation(m_slope);
    return mean(toSeries(m_slope, [=](double slope) { return std::pow((slope - centre) / spread, 3); }));
}

} // namespace sphygma::beats
