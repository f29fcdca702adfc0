#include "core/cuff/tremor.h"

#include "core/signal/filters.h"
#include "core/signal/statistics.h"

#include <algorithm>
#include <numbers>
#include <utility>

namespace sphygma::cuff {
namespace {

constexpr Hertz slowestTremor = 1.3;
constexpr Hertz fastestTremor = 7;
constexpr Hertz frequencyStep = 0.04;
constexpr Hertz rampCutoff = 0.7;
/// The filters ring for this long after the sharp corner at the top of the ramp.
constexpr Seconds cornerLength = 0.3;
constexpr Seconds shortestTop = 2;
constexpr Seconds longestTop = 4;

/// Detection thresholds for a sinusoid: its amplitude as a fraction of the largest pulse, and its spectral purity.
struct TremorThreshold {
    Fraction size = 0;
    Fraction purity = 0;
};

constexpr TremorThreshold dominant{0.1, 0.4};
// Small pulses remain above the systolic pressure, and their harmonics must not be taken for tremor. The thresholds
// near those frequencies therefore lie just above the values seen on real and simulated ramps without tremor.
constexpr TremorThreshold nearPulseRate{0.09, 0.8};
constexpr TremorThreshold nearPulseRateOnLongTop{0.135, 0.55};
constexpr TremorThreshold nearSecondHarmonic{0.08, 0.47};
constexpr TremorThreshold aboveSecondHarmonic{0.1, 0.42};

/// One spectral component of a signal.
struct Sinusoid {
    Hertz frequency = 0;
    MmHg amplitude = 0;
    /// The fraction of the signal's variance that the sinusoid explains.
    Fraction purity = 0;

    bool exceeds(TremorThreshold threshold, MmHg pulseHeight) const
    {
        return amplitude > threshold.size * pulseHeight && purity > threshold.purity;
    }
};

Series removeRampTrend(SeriesView pressure)
{
    return difference(pressure, lowPass(pressure, traceRate, rampCutoff));
}

/// Returns the samples next to the ramp's highest pressure, or none if the ramp is shorter than twice `length`.
SeriesView rampTopSamples(SeriesView signal, Direction direction, Seconds length)
{
    const std::size_t corner = toTraceSamples(cornerLength);
    const std::size_t count = toTraceSamples(length);
    if (signal.size() < 2 * count) return {};
    return signal.subspan(direction == Direction::Falling ? corner : signal.size() - corner - count, count);
}

/// Finds the peak of the Fourier transform between two frequencies, using a sine window and the Goertzel algorithm.
Sinusoid findStrongestSinusoid(SeriesView signal, Hertz from, Hertz to)
{
    Series windowed(signal.size());
    double weight = 0;
    double power = 0;
    for (std::size_t i = 0; i < signal.size(); ++i) {
        const double window = std::sin(std::numbers::pi * (toDouble(i) + 0.5) / toDouble(signal.size()));
        windowed[i] = window * signal[i];
        weight += window;
        power += windowed[i] * signal[i];
    }
    Sinusoid strongest;
    for (std::size_t step = 0; power > 0 && from + toDouble(step) * frequencyStep < to; ++step) {
        const Hertz frequency = from + toDouble(step) * frequencyStep;
        // The Goertzel recurrence evaluates the transform at this one frequency.
        const double coefficient = 2 * std::cos(2 * std::numbers::pi * frequency / traceRate);
        double last = 0;
        double beforeLast = 0;
        for (const double sample : windowed)
            beforeLast = std::exchange(last, sample + coefficient * last - beforeLast);
        const MmHg amplitude =
            2 * std::sqrt(last * last + beforeLast * beforeLast - coefficient * last * beforeLast) / weight;
        if (amplitude > strongest.amplitude)
            strongest = {frequency, amplitude, amplitude * amplitude / 2 * weight / power};
    }
    return strongest;
}

/// Applies a triangular moving average, normalised at the ends by the weight of the samples that exist.
Series triangularMean(SeriesView signal, std::size_t radius)
{
    const auto smooth = [radius](SeriesView values) {
        Series padded(values.size() + 4 * radius);
        std::ranges::copy(values, padded.begin() + static_cast<std::ptrdiff_t>(2 * radius));
        return movingMean(movingMean(padded, radius), radius);
    };
    const Series sums = smooth(signal);
    const Series weights = smooth(Series(signal.size(), 1));
    Series means(signal.size());
    for (std::size_t i = 0; i < means.size(); ++i)
        means[i] = sums[i + 2 * radius] / weights[i + 2 * radius];
    return means;
}

} // namespace

std::optional<Hertz> findOscillationAtTop(const Ramp& ramp)
{
    const Series fast = removeRampTrend(ramp.pressure.values);
    const Sinusoid found =
        findStrongestSinusoid(rampTopSamples(fast, ramp.direction, longestTop), slowestTremor, fastestTremor);
    return found.exceeds(dominant, quantile(fast, 0.98)) ? std::optional(found.frequency) : std::nullopt;
}

Ramp removeOscillation(Ramp ramp, Hertz frequency)
{
    // A longer average gives a narrower notch, and a faster tremor varies over a wider band.
    constexpr double cycles = 4;
    const std::size_t radius = toTraceSamples(std::clamp(cycles / frequency, 0.8, 1.5));
    Series& pressure = ramp.pressure.values;
    // The second pass removes what the first leaves of a drifting frequency.
    for (int pass = 0; pass < 2; ++pass) {
        const Series fast = removeRampTrend(pressure);
        for (const double phase : {0.0, std::numbers::pi / 2}) {
            Series carrier(fast.size());
            Series mixed(fast.size());
            for (std::size_t i = 0; i < fast.size(); ++i) {
                carrier[i] = std::cos(2 * std::numbers::pi * frequency * toDouble(i) / traceRate + phase);
                mixed[i] = 2 * carrier[i] * fast[i];
            }
            const Series amplitude = triangularMean(mixed, radius);
            for (std::size_t i = 0; i < fast.size(); ++i)
                pressure[i] -= amplitude[i] * carrier[i];
        }
    }
    return ramp;
}

bool isSeparable(Hertz frequency, Seconds pulsePeriod)
{
    constexpr Hertz leastDistance = 0.3;
    const Hertz pulse = 1 / pulsePeriod;
    // An irregular pulse deviates further from its mean rate.
    constexpr double leastRatio = 1.3;
    return frequency > std::max(pulse + leastDistance, leastRatio * pulse) &&
           std::abs(frequency - 2 * pulse) > leastDistance;
}

bool hasTremor(const PulseTrain& train, MmHg systolic)
{
    constexpr MmHg closedAbove = 5;
    const auto closed =
        std::ranges::count_if(train.clamp.values, [=](MmHg clamp) { return clamp > systolic + closedAbove; });
    const Seconds closedFor = static_cast<double>(closed) / traceRate - cornerLength;
    const Series fast = removeRampTrend(train.pulsatile.values);
    const SeriesView top = rampTopSamples(fast, train.direction, std::clamp(closedFor, shortestTop, longestTop));
    const Hertz aboveFirst = std::max(1.35 / train.period, slowestTremor);
    const Hertz aboveSecond = std::max(2.4 / train.period, slowestTremor);
    const MmHg height = train.largestHeight();
    const Sinusoid first = findStrongestSinusoid(top, slowestTremor, aboveFirst);
    return first.exceeds(nearPulseRate, height) ||
           (closedFor >= longestTop && first.exceeds(nearPulseRateOnLongTop, height)) ||
           findStrongestSinusoid(top, aboveFirst, std::min(aboveSecond, fastestTremor))
               .exceeds(nearSecondHarmonic, height) ||
           findStrongestSinusoid(top, aboveSecond, fastestTremor).exceeds(aboveSecondHarmonic, height);
}

} // namespace sphygma::cuff
