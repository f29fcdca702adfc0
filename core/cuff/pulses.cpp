#include "core/cuff/pulses.h"

#include "core/cuff/screening.h"
#include "core/cuff/tremor.h"
#include "core/cuff/upstrokes.h"
#include "core/signal/filters.h"
#include "core/signal/statistics.h"

#include <algorithm>

namespace sphygma::cuff {
namespace {

/// The larger the pulses, the more of their contour stands above the noise.
constexpr Hertz leastBandwidth = 6;
constexpr double hertzPerMmHg = 3;
constexpr Seconds longestUsualPulse = 1.5;
/// A second search stretches all windows by this factor, which reaches down to 22 a minute.
constexpr double bradycardiaTimeScale = 1.6;
constexpr Seconds longestUpstroke = 0.25;
/// On a stepped ramp the floor under the pulses at times moves by less than this share of its usual pace.
constexpr Fraction plateauPace = 0.25;
/// A step of this size spoils a pulse if it comes before the pulse's last third.
constexpr MmHg smallestStep = 2.5;
/// The peak lies in this first part of a pulse.
constexpr Fraction systolicPart = 0.7;

Series withoutNoise(SeriesView pressure, Seconds longestPulse)
{
    const Series smooth = lowPass(pressure, traceRate, leastBandwidth);
    const MmHg pulseSize = quantile(difference(smooth, opening(smooth, samplesIn(longestPulse) / 2)), 0.97);
    return lowPass(pressure, traceRate, std::max(leastBandwidth, hertzPerMmHg * pulseSize));
}

/// The staircase under a stepped ramp, or zero throughout for a smooth one.
Series staircaseOf(SeriesView pressure, Seconds longestPulse)
{
    const std::size_t lag = samplesIn(longestPulse);
    Series floor = opening(pressure, lag / 2);
    const Series pace = movingMean(movingMean(derivative(floor, traceRate), samplesIn(2)), samplesIn(1));
    Series moves;
    for (std::size_t i = 0; i + lag < floor.size(); ++i) {
        const MmHg expected = std::abs(pace[i + lag / 2]) * longestPulse;
        if (expected > smallestStep / 2) moves.push_back(std::abs(floor[i + lag] - floor[i]) / expected);
    }
    if (moves.empty() || quantile(moves, 0.15) >= plateauPace) std::ranges::fill(floor, 0);
    return floor;
}

Series belowPulseRate(SeriesView signal, std::size_t period)
{
    return movingMean(movingMean(signal, period / 2), period / 2);
}

std::vector<std::size_t> feetOf(SeriesView pressure, const Upstrokes& upstrokes)
{
    // Mirrored through its ends, the ramp keeps its slope under the first and the last pulse.
    const Series level = difference(pressure, lowPass(pressure, traceRate, 0.3 * traceRate / real(upstrokes.period)));
    const std::size_t reach = std::min(samplesIn(longestUpstroke), upstrokes.period * 2 / 5);
    std::vector<std::size_t> feet;
    for (const std::size_t upstroke : upstrokes.places) {
        const std::size_t first = std::max(backBy(upstroke, reach), feet.empty() ? 0 : feet.back() + 2);
        feet.push_back(first + indexOfMinimum(SeriesView(level).subspan(first, upstroke + 1 - first)));
    }
    return feet;
}

/// Straight from foot to foot; before the first and after the last, the pressure itself.
Series lineThrough(SeriesView pressure, std::span<const std::size_t> feet)
{
    Series line(pressure.begin(), pressure.end());
    for (std::size_t k = 1; k < feet.size(); ++k)
        for (std::size_t i = feet[k - 1]; i < feet[k]; ++i)
            line[i] = std::lerp(pressure[feet[k - 1]], pressure[feet[k]],
                                real(i - feet[k - 1]) / real(feet[k] - feet[k - 1]));
    return line;
}

Pulse pulseBetween(const PulseTrain& train, SeriesView aboveBase, std::size_t foot, std::size_t nextFoot)
{
    Pulse pulse;
    pulse.footTime = train.pressure.position(real(foot));
    const auto contour = aboveBase.subspan(foot, nextFoot - foot + 1);
    pulse.contour.assign(contour.begin(), contour.end());
    pulse.peak = indexOfMaximum(contour.first(nearestIndex(systolicPart * real(contour.size()))));
    pulse.height = contour[pulse.peak];

    // Within one pulse TPcl runs parallel to the base line, as far above it as the pulse's mean.
    const MmHg clampAboveBase = mean(contour);
    pulse.positiveHeight = pulse.height - clampAboveBase;
    const MmHg base = train.baseLine.values[foot + pulse.peak];
    pulse.spot = {train.pressure.position(real(foot + pulse.peak)), base + clampAboveBase, base + pulse.height, base};
    return pulse;
}

PulseFault faultOf(const Pulse& pulse, const Curve& staircase, std::span<const Gap> gaps)
{
    const Seconds end = pulse.footTime + pulse.length();
    if (std::ranges::any_of(gaps, [&](const Gap& gap) { return gap.from < end && gap.to > pulse.footTime; }))
        return PulseFault::Gap;
    const MmHg step =
        staircase.at(pulse.footTime + systolicPart * pulse.length()) - staircase.at(pulse.footTime - 0.08);
    if (std::abs(step) > smallestStep + 0.1 * pulse.height) return PulseFault::Step;
    return pulse.height > 0 && pulse.positiveHeight > 0 ? PulseFault::None : PulseFault::OffTrend;
}

PulseTrain splitIntoPulses(const Ramp& ramp, std::span<const Gap> gaps, double timeScale)
{
    const Seconds longestPulse = timeScale * longestUsualPulse;
    const auto overTime = [&ramp](Series values) {
        return Curve{ramp.pressure.start, ramp.pressure.step, std::move(values)};
    };
    PulseTrain train;
    train.direction = ramp.direction;
    train.pressure = overTime(withoutNoise(ramp.pressure.values, longestPulse));

    const Curve staircase = overTime(staircaseOf(train.pressure.values, longestPulse));
    const Series stepless = difference(train.pressure.values, staircase.values);
    const Upstrokes upstrokes = findUpstrokes(stepless, timeScale);
    const auto feet = feetOf(stepless, upstrokes);

    train.period = real(upstrokes.period) / traceRate;
    train.baseLine = overTime(sum(staircase.values, lineThrough(stepless, feet)));
    const Series aboveBase = difference(train.pressure.values, train.baseLine.values);
    train.clamp = overTime(sum(train.baseLine.values, belowPulseRate(aboveBase, upstrokes.period)));
    train.pulsatile = overTime(difference(train.pressure.values, train.clamp.values));

    for (std::size_t i = 1; i < feet.size(); ++i) {
        Pulse pulse = pulseBetween(train, aboveBase, feet[i - 1], feet[i]);
        pulse.upstrokeTime = train.pressure.position(real(upstrokes.places[i - 1]));
        pulse.fault = faultOf(pulse, staircase, gaps);
        train.pulses.push_back(std::move(pulse));
    }
    markStrayPulses(train);
    return train;
}

/// The share of the pulses that are usable, among those that were recorded whole. 0 if they are not real.
Fraction usableShare(const PulseTrain& train)
{
    const auto inGaps = static_cast<std::size_t>(std::ranges::count(train.pulses, PulseFault::Gap, &Pulse::fault));
    return checkPulsesAreReal(train) ? real(train.usable().size()) / real(train.pulses.size() - inGaps) : 0;
}

Result<PulseTrain> findPulsesAtAnyRate(const Ramp& ramp, std::span<const Gap> gaps)
{
    constexpr Fraction nearlyAll = 0.9;
    PulseTrain train = splitIntoPulses(ramp, gaps, 1);
    // Windows that are shorter than a pulse cut it in two, or take it for a step of the ramp.
    if (const Fraction usable = usableShare(train); usable < nearlyAll || train.period > longestUsualPulse) {
        PulseTrain slow = splitIntoPulses(ramp, gaps, bradycardiaTimeScale);
        // Every second beat of a usual pulse passes for a slow one, so that must be clearly better to win.
        const Fraction margin = train.period > longestUsualPulse ? 0 : 0.15;
        if (slow.period > longestUsualPulse && usableShare(slow) >= usable + margin) train = std::move(slow);
    }
    if (const auto real = checkPulsesAreReal(train); !real) return std::unexpected(real.error());
    return train;
}

} // namespace

std::vector<const Pulse*> PulseTrain::usable(Fraction share) const
{
    const MmHg least = share > 0 ? share * largestHeight() : 0;
    std::vector<const Pulse*> chosen;
    for (const Pulse& pulse : pulses)
        if (pulse.usable() && pulse.height >= least) chosen.push_back(&pulse);
    return chosen;
}

MmHg PulseTrain::largestHeight() const
{
    const Series heights = seriesOf(usable(), [](const Pulse* pulse) { return pulse->height; });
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
