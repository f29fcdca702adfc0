#include "core/cuff/pulses.h"

#include "core/cuff/screening.h"
#include "core/cuff/tremor.h"
#include "core/cuff/upstrokes.h"
#include "core/signal/filters.h"
#include "core/signal/statistics.h"

#include <algorithm>

namespace sphygma::cuff {
namespace {

/// The low-pass cutoff grows with the pulse amplitude, because more of a large pulse's contour lies above the noise.
constexpr Hertz minPulseBandwidth = 6;
constexpr double hertzPerMmHg = 3;
constexpr Seconds maxNormalPulseLength = 1.5;
/// A second search lengthens all windows by this factor, which covers rates down to 22 bpm.
constexpr double bradycardiaTimeScale = 1.6;
constexpr Seconds longestUpstroke = 0.25;
/// A ramp is stepped if the baseline under the pulses at times moves at less than this fraction of its mean rate.
constexpr Fraction plateauRateFraction = 0.25;
/// A pressure step of this size invalidates a pulse if it occurs before the pulse's last third.
constexpr MmHg smallestStep = 2.5;
/// The peak is searched for in this first fraction of a pulse.
constexpr Fraction systolicPart = 0.7;

Series denoiseCuffPressure(SeriesView pressure, Seconds longestPulse)
{
    const Series smooth = lowPass(pressure, traceRate, minPulseBandwidth);
    const MmHg pulseSize =
        quantile(difference(smooth, morphologicalOpening(smooth, toTraceSamples(longestPulse) / 2)), 0.97);
    return lowPass(pressure, traceRate, std::max(minPulseBandwidth, hertzPerMmHg * pulseSize));
}

/// Extracts the staircase under a stepped ramp by morphological opening. The result is all zero for a smooth ramp.
Series extractStaircase(SeriesView pressure, Seconds longestPulse)
{
    const std::size_t lag = toTraceSamples(longestPulse);
    Series floor = morphologicalOpening(pressure, lag / 2);
    const Series pace = movingMean(movingMean(derivative(floor, traceRate), toTraceSamples(2)), toTraceSamples(1));
    Series moves;
    for (std::size_t i = 0; i + lag < floor.size(); ++i) {
        const MmHg expected = std::abs(pace[i + lag / 2]) * longestPulse;
        if (expected > smallestStep / 2) moves.push_back(std::abs(floor[i + lag] - floor[i]) / expected);
    }
    if (moves.empty() || quantile(moves, 0.15) >= plateauRateFraction) std::ranges::fill(floor, 0);
    return floor;
}

/// Removes the pulses by two moving averages of one period each.
Series averageOverPulsePeriod(SeriesView signal, std::size_t period)
{
    return movingMean(movingMean(signal, period / 2), period / 2);
}

std::vector<std::size_t> findCuffPulseFeet(SeriesView pressure, const Upstrokes& upstrokes)
{
    // The filter extends the ramp by point reflection at its ends, which keeps the slope under the first and last
    // pulse.
    const Series level =
        difference(pressure, lowPass(pressure, traceRate, 0.3 * traceRate / toDouble(upstrokes.period)));
    const std::size_t reach = std::min(toTraceSamples(longestUpstroke), upstrokes.period * 2 / 5);
    std::vector<std::size_t> feet;
    for (const std::size_t upstroke : upstrokes.places) {
        const std::size_t first = std::max(saturatingSub(upstroke, reach), feet.empty() ? 0 : feet.back() + 2);
        feet.push_back(first + indexOfMinimum(SeriesView(level).subspan(first, upstroke + 1 - first)));
    }
    return feet;
}

/// Interpolates linearly from foot to foot. Before the first foot and after the last, the result is the pressure
/// itself.
Series interpolateBaseline(SeriesView pressure, std::span<const std::size_t> feet)
{
    Series line(pressure.begin(), pressure.end());
    for (std::size_t k = 1; k < feet.size(); ++k)
        for (std::size_t i = feet[k - 1]; i < feet[k]; ++i)
            line[i] = std::lerp(pressure[feet[k - 1]], pressure[feet[k]],
                                toDouble(i - feet[k - 1]) / toDouble(feet[k] - feet[k - 1]));
    return line;
}

Pulse extractCuffPulse(const PulseTrain& train, SeriesView aboveBase, std::size_t foot, std::size_t nextFoot)
{
    Pulse pulse;
    pulse.footTime = train.pressure.position(toDouble(foot));
    const auto contour = aboveBase.subspan(foot, nextFoot - foot + 1);
    pulse.contour.assign(contour.begin(), contour.end());
    pulse.peak = indexOfMaximum(contour.first(nearestIndex(systolicPart * toDouble(contour.size()))));
    pulse.height = contour[pulse.peak];

    // Within one pulse, TPcl is parallel to the baseline and lies above it by the pulse's mean.
    const MmHg clampAboveBase = mean(contour);
    pulse.positiveHeight = pulse.height - clampAboveBase;
    const MmHg base = train.baseLine.values[foot + pulse.peak];
    pulse.spot = {train.pressure.position(toDouble(foot + pulse.peak)), base + clampAboveBase, base + pulse.height,
                  base};
    return pulse;
}

PulseRejection findPulseRejection(const Pulse& pulse, const Curve& staircase, std::span<const Gap> gaps)
{
    const Seconds end = pulse.footTime + pulse.length();
    if (std::ranges::any_of(gaps, [&](const Gap& gap) { return gap.from < end && gap.to > pulse.footTime; }))
        return PulseRejection::Gap;
    const MmHg step =
        staircase.at(pulse.footTime + systolicPart * pulse.length()) - staircase.at(pulse.footTime - 0.08);
    if (std::abs(step) > smallestStep + 0.1 * pulse.height) return PulseRejection::Step;
    return pulse.height > 0 && pulse.positiveHeight > 0 ? PulseRejection::None : PulseRejection::AbnormalHeight;
}

PulseTrain splitIntoPulses(const Ramp& ramp, std::span<const Gap> gaps, double timeScale)
{
    const Seconds longestPulse = timeScale * maxNormalPulseLength;
    const auto overTime = [&ramp](Series values) {
        return Curve{ramp.pressure.start, ramp.pressure.step, std::move(values)};
    };
    PulseTrain train;
    train.direction = ramp.direction;
    train.pressure = overTime(denoiseCuffPressure(ramp.pressure.values, longestPulse));

    const Curve staircase = overTime(extractStaircase(train.pressure.values, longestPulse));
    const Series stepless = difference(train.pressure.values, staircase.values);
    const Upstrokes upstrokes = findUpstrokes(stepless, timeScale);
    const auto feet = findCuffPulseFeet(stepless, upstrokes);

    train.period = toDouble(upstrokes.period) / traceRate;
    train.baseLine = overTime(sum(staircase.values, interpolateBaseline(stepless, feet)));
    const Series aboveBase = difference(train.pressure.values, train.baseLine.values);
    train.clamp = overTime(sum(train.baseLine.values, averageOverPulsePeriod(aboveBase, upstrokes.period)));
    train.pulsatile = overTime(difference(train.pressure.values, train.clamp.values));

    for (std::size_t i = 1; i < feet.size(); ++i) {
        Pulse pulse = extractCuffPulse(train, aboveBase, feet[i - 1], feet[i]);
        pulse.upstrokeTime = train.pressure.position(toDouble(upstrokes.places[i - 1]));
        pulse.fault = findPulseRejection(pulse, staircase, gaps);
        train.pulses.push_back(std::move(pulse));
    }
    rejectOutlierPulses(train);
    return train;
}

/// Returns the fraction of usable pulses among those recorded without a gap, or 0 if the pulses are not arterial.
Fraction usablePulseFraction(const PulseTrain& train)
{
    const auto inGaps = static_cast<std::size_t>(std::ranges::count(train.pulses, PulseRejection::Gap, &Pulse::fault));
    return checkPulsesAreArterial(train) ? toDouble(train.usable().size()) / toDouble(train.pulses.size() - inGaps) : 0;
}

Result<PulseTrain> findPulsesAtAnyRate(const Ramp& ramp, std::span<const Gap> gaps)
{
    constexpr Fraction nearlyAll = 0.9;
    PulseTrain train = splitIntoPulses(ramp, gaps, 1);
    // Windows that are shorter than a pulse split it in two, or mistake it for a step of the ramp.
    if (const Fraction usable = usablePulseFraction(train); usable < nearlyAll || train.period > maxNormalPulseLength) {
        PulseTrain slow = splitIntoPulses(ramp, gaps, bradycardiaTimeScale);
        // Every second beat of a normal pulse looks like bradycardia, so the slow search must be clearly better to be
        // chosen.
        const Fraction margin = train.period > maxNormalPulseLength ? 0 : 0.15;
        if (slow.period > maxNormalPulseLength && usablePulseFraction(slow) >= usable + margin) train = std::move(slow);
    }
    if (const auto real = checkPulsesAreArterial(train); !real) return std::unexpected(real.error());
    return train;
}

} // namespace

std::vector<const Pulse*> PulseTrain::usable(Fraction minFraction) const
{
    const MmHg least = minFraction > 0 ? minFraction * largestHeight() : 0;
    std::vector<const Pulse*> chosen;
    for (const Pulse& pulse : pulses)
        if (pulse.usable() && pulse.height >= least) chosen.push_back(&pulse);
    return chosen;
}

MmHg PulseTrain::largestHeight() const
{
    const Series heights = toSeries(usable(), [](const Pulse* pulse) { return pulse->height; });
    return heights.empty() ? 0 : std::ranges::max(movingMedian(heights, 1));
}

Result<PulseTrain> findPulses(const Ramp& ramp, std::span<const Gap> gaps)
{
    if (const auto frequency = findOscillationAtTop(ramp)) {
        auto train = findPulsesAtAnyRate(removeOscillation(ramp, *frequency), gaps);
        if (train && isSeparable(*frequency, train->period)) {
            train->removedTremor = frequency;
            return train;
        }
    }
    return findPulsesAtAnyRate(ramp, gaps);
}

} // namespace sphygma::cuff
